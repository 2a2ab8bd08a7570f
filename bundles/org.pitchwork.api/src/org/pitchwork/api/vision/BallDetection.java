package org.pitchwork.api.vision;

import org.pitchwork.geometry.Vec2;

/**
 * Something that looked like a ball.
 *
 * @param position where the camera's ray meets the floor, which is off for a flying ball
 * @param confidence from 0 to 1
 */
public record BallDetection(Vec2 position, double confidence) {}
