/** Avoidance at match speed, by trying timed trajectories against what the others will do. */
@NullMarked
package org.pitchwork.avoidance.trajectory;

import org.jspecify.annotations.NullMarked;
