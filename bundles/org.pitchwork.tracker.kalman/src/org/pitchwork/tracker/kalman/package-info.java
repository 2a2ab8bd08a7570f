/** The {@code kalman} tracker, and the {@code plain} one to compare it with. */
@NullMarked
package org.pitchwork.tracker.kalman;

import org.jspecify.annotations.NullMarked;
