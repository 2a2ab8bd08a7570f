/** How fast and how well the tracker works; docs/tracking.md has the figures. */
@NullMarked
package org.pitchwork.benchmarks.vision;

import org.jspecify.annotations.NullMarked;
