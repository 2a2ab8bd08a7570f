/** Seeded fuzzing of the parsers that we wrote, in a child JVM with little memory. */
@NullMarked
package org.pitchwork.benchmarks.fuzz;

import org.jspecify.annotations.NullMarked;
