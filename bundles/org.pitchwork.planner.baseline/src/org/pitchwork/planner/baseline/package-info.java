/** The planners that Akkaya's thesis compares RRT with: A* on a grid, and a potential field. */
@NullMarked
package org.pitchwork.planner.baseline;

import org.jspecify.annotations.NullMarked;
