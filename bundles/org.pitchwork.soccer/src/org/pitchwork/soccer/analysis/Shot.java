package org.pitchwork.soccer.analysis;

import org.pitchwork.geometry.Vec2;

/**
 * The best shot from one place.
 *
 * @param target on their goal line
 * @param rating the chance that it scores
 */
public record Shot(Vec2 target, double rating) {}
