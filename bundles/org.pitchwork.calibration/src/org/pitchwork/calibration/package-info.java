/** Measures one robot's motors, latency, kicker and dribbler, and writes them into its setup. */
@NullMarked
package org.pitchwork.calibration;

import org.jspecify.annotations.NullMarked;
