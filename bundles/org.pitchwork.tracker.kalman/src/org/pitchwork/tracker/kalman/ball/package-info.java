/**
 * The ball. Several tracks compete to be it. A track follows one course, which is the ball's way
 * from one touch to the next, on the ground or through the air.
 */
@NullMarked
package org.pitchwork.tracker.kalman.ball;

import org.jspecify.annotations.NullMarked;
