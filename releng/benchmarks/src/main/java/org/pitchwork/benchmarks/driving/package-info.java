/** Navigation in closed loop: the simulator, the tracker and the whole control cycle. */
@NullMarked
package org.pitchwork.benchmarks.driving;

import org.jspecify.annotations.NullMarked;
