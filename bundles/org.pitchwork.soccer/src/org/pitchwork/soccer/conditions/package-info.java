/** Nodes that ask about the game and the ball. */
@NullMarked
package org.pitchwork.soccer.conditions;

import org.jspecify.annotations.NullMarked;
