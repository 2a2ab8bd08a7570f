/** How well a team played, counted from the simulator's truth. */
@NullMarked
package org.pitchwork.match.statistics;

import org.jspecify.annotations.NullMarked;
