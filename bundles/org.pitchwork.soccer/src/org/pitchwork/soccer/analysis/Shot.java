package org.pitchwork.soccer.analysis;

import org.pitchwork.geometry.Vec2;

/**
 * The best shot from one place.
 *
 * @param target on their goal line
 * @param opening radians between the edges of the gap
 * @param rating from 0 (hopeless) to 1 (an open goal)
 */
public record Shot(Vec2 target, double opening, double rating) {}
