/** How fast and how well the tracker works; docs/figures.md has the results. */
@NullMarked
package org.pitchwork.benchmarks.vision;

import org.jspecify.annotations.NullMarked;
