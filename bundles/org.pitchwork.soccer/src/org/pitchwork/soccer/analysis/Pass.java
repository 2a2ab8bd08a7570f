package org.pitchwork.soccer.analysis;

import org.pitchwork.geometry.Vec2;

/**
 * A pass that could be played.
 *
 * @param speed m/s at which it arrives, if it is flat
 * @param chance that it arrives
 * @param rating the chance of a goal that it leads to, less what losing the ball may cost
 */
public record Pass(
    int receiver, Vec2 target, boolean chip, double speed, double chance, double rating) {}
