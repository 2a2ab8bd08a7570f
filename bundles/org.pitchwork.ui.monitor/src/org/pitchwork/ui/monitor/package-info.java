/** The view of a running BehaviorTree.CPP program, or of its log. */
@NullMarked
package org.pitchwork.ui.monitor;

import org.jspecify.annotations.NullMarked;
