/** Hosts plugins' stages: makes, swaps and guards them, and collects what they publish. */
@NullMarked
package org.pitchwork.runtime.stage;

import org.jspecify.annotations.NullMarked;
