package org.pitchwork.soccer.analysis;

import org.pitchwork.geometry.Vec2;

/**
 * A pass that could be played.
 *
 * @param rating on the scale of a {@link Shot}'s
 */
public record Pass(int receiver, Vec2 target, boolean chip, double rating) {}
