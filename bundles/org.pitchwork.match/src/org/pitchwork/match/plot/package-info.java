/** Pictures of play, as SVG. */
@NullMarked
package org.pitchwork.match.plot;

import org.jspecify.annotations.NullMarked;
