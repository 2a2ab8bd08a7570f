/** Turns the truth into what a vision system would report, faults and all. */
@NullMarked
package org.pitchwork.sim.camera;

import org.jspecify.annotations.NullMarked;
