/** Passes over a whole log, in constant memory: summaries, and trackers run on its vision. */
@NullMarked
package org.pitchwork.recording.survey;

import org.jspecify.annotations.NullMarked;
