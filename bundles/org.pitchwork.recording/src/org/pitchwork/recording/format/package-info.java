/**
 * The bytes of a recorded cycle; docs/recordings.md describes them. What a replay needs is exact,
 * and what is only looked at has single precision. Any change here needs a new version number.
 */
@NullMarked
package org.pitchwork.recording.format;

import org.jspecify.annotations.NullMarked;
