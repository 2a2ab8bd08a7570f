/** Follows a BehaviorTree.CPP 4 program through its Groot2Publisher, or in its log. */
@NullMarked
package org.pitchwork.monitor;

import org.jspecify.annotations.NullMarked;
