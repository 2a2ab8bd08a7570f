/** Tracks of the robots of both teams. */
@NullMarked
package org.pitchwork.tracker.kalman.robot;

import org.jspecify.annotations.NullMarked;
