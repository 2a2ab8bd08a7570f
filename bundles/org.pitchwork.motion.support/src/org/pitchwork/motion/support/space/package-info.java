/** What the built-in planners share: collision tests, smoothing, and staying on one side. */
@NullMarked
package org.pitchwork.motion.support.space;

import org.jspecify.annotations.NullMarked;
