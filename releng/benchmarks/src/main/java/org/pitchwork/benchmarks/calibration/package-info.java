/** How well kicks are corrected, and robots are measured, on physics drawn from the seed. */
@NullMarked
package org.pitchwork.benchmarks.calibration;

import org.jspecify.annotations.NullMarked;
