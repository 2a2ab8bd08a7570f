/** The nodes that BehaviorTree.CPP 4 has built in. */
@NullMarked
package org.pitchwork.tree.standard;

import org.jspecify.annotations.NullMarked;
