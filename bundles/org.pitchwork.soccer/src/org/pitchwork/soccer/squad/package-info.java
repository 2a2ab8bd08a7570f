/** Which robots can play, and what the team asks of the game controller. */
@NullMarked
package org.pitchwork.soccer.squad;

import org.jspecify.annotations.NullMarked;
