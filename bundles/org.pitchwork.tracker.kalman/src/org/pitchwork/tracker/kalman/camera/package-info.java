/** What the tracker learns about the cameras: their clocks, their noise and their offsets. */
@NullMarked
package org.pitchwork.tracker.kalman.camera;

import org.jspecify.annotations.NullMarked;
