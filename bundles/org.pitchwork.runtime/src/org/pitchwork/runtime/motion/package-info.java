/** From an intent to a velocity, through planner, controller and avoidance. */
@NullMarked
package org.pitchwork.runtime.motion;

import org.jspecify.annotations.NullMarked;
