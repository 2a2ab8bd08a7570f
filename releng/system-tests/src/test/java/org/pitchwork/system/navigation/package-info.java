/** Planners, controllers and avoidance, alone and in closed loop. */
@NullMarked
package org.pitchwork.system.navigation;

import org.jspecify.annotations.NullMarked;
