package org.pitchwork.soccer.analysis;

import org.pitchwork.geometry.Vec2;

/**
 * Where a robot can first meet the ball.
 *
 * @param time seconds from now
 */
public record Interception(Vec2 point, double time) {}
