/** Measuring a robot, and correcting its kicks. */
@NullMarked
package org.pitchwork.system.calibration;

import org.jspecify.annotations.NullMarked;
