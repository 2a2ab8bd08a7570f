/** Teams and simulators that are other programs, and the matches that start and stop them. */
@NullMarked
package org.pitchwork.match.outside;

import org.jspecify.annotations.NullMarked;
