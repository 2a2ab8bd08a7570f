/** The built-in simulator: a vision source, a referee source and a radio for each team. */
@NullMarked
package org.pitchwork.sim;

import org.jspecify.annotations.NullMarked;
