/** Whole teams in the simulator: how fast they run, and how well they do set tasks. */
@NullMarked
package org.pitchwork.benchmarks.match;

import org.jspecify.annotations.NullMarked;
