/** The simulator and its referee behind the league's protocols, in real time. */
@NullMarked
package org.pitchwork.match.serve;

import org.jspecify.annotations.NullMarked;
