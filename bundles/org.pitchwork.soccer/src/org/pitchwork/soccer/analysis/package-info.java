/**
 * What the team makes of the world: who gets to the ball, which shots and passes are on, where to
 * stand. Whatever a choice must remember in order to be sticky is kept here, not in the tree.
 */
@NullMarked
package org.pitchwork.soccer.analysis;

import org.jspecify.annotations.NullMarked;
