/** Nodes that ask the analysis for a spot or a target, and put it on the blackboard. */
@NullMarked
package org.pitchwork.soccer.finders;

import org.jspecify.annotations.NullMarked;
