/** The delays and losses between the simulator and a team. */
@NullMarked
package org.pitchwork.sim.link;

import org.jspecify.annotations.NullMarked;
