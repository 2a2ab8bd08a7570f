/** BehaviorTree.CPP's script language: expressions and assignments over named variables. */
@NullMarked
package org.pitchwork.tree.script;

import org.jspecify.annotations.NullMarked;
