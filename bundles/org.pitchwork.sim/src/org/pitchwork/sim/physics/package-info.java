/** How robots and the ball really move. Metres, seconds and radians, in vision's axes. */
@NullMarked
package org.pitchwork.sim.physics;

import org.jspecify.annotations.NullMarked;
