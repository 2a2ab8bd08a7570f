/**
 * The automatic referee. It judges a simulator's truth, or what vision shows, with code of its own,
 * so that it can catch a team whose idea of the rules is wrong. Distances count from a robot's
 * edge.
 */
@NullMarked
package org.pitchwork.sim.referee;

import org.jspecify.annotations.NullMarked;
