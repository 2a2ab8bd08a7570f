/**
 * Recordings of live runs. A recording is a league log: the vision and referee packets are there as
 * they came, and each cycle follows its packets in a blank record, which the league's tools skip.
 */
@NullMarked
package org.pitchwork.recording;

import org.jspecify.annotations.NullMarked;
