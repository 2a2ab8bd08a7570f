/** What the robot does while it is measured. All is in vision's axes. */
@NullMarked
package org.pitchwork.calibration.routine;

import org.jspecify.annotations.NullMarked;
