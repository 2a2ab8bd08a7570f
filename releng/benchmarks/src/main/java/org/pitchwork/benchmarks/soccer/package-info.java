/** How well the team plays, in the simulator with its realistic noise and delay. */
@NullMarked
package org.pitchwork.benchmarks.soccer;

import org.jspecify.annotations.NullMarked;
