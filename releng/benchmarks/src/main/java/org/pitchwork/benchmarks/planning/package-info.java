/** Planners against OMPL, and the experiment of Akkaya's thesis. */
@NullMarked
package org.pitchwork.benchmarks.planning;

import org.jspecify.annotations.NullMarked;
