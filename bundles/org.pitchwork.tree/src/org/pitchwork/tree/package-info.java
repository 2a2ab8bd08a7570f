/**
 * What the author of a behaviour-tree node needs. Implement {@link org.pitchwork.tree.Node},
 * describe it with a {@link org.pitchwork.tree.NodeType}, and offer that from a {@link
 * org.pitchwork.tree.NodeLibrary}. The engine implements the other interfaces, and later releases
 * may add methods to them.
 */
@NullMarked
package org.pitchwork.tree;

import org.jspecify.annotations.NullMarked;
