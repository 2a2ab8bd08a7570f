/** Planners that grow rapidly-exploring random trees. */
@NullMarked
package org.pitchwork.planner.rrt;

import org.jspecify.annotations.NullMarked;
