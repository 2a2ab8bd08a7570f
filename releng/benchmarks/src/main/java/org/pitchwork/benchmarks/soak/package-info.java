/** Hours of simulated play through faults, in search of leaks and of robots left driving. */
@NullMarked
package org.pitchwork.benchmarks.soak;

import org.jspecify.annotations.NullMarked;
