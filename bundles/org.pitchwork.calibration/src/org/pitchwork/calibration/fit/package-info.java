/** Turns what the cameras saw of the routine into figures and charts. */
@NullMarked
package org.pitchwork.calibration.fit;

import org.jspecify.annotations.NullMarked;
