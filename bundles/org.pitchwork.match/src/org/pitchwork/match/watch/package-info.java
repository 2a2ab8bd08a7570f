/** Refereeing by vision alone: of someone else's simulator, or of a log. */
@NullMarked
package org.pitchwork.match.watch;

import org.jspecify.annotations.NullMarked;
