/** Loads and checks tree files in BehaviorTree.CPP's format. */
@NullMarked
package org.pitchwork.tree.xml;

import org.jspecify.annotations.NullMarked;
