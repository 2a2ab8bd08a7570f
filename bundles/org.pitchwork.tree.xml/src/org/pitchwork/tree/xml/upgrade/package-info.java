/** Converts tree files from version 3 of BehaviorTree.CPP's format to version 4. */
@NullMarked
package org.pitchwork.tree.xml.upgrade;

import org.jspecify.annotations.NullMarked;
