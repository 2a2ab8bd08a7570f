/** How fast whole teams run in the simulator. */
@NullMarked
package org.pitchwork.benchmarks.match;

import org.jspecify.annotations.NullMarked;
