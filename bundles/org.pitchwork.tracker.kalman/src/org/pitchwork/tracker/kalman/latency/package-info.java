/** Our own commands: how long they take to show in vision, and where they will take the robots. */
@NullMarked
package org.pitchwork.tracker.kalman.latency;

import org.jspecify.annotations.NullMarked;
