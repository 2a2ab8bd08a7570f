package org.pitchwork.soccer.analysis;

import org.pitchwork.geometry.Vec2;

/**
 * A pass that could be played.
 *
 * @param speed m/s at which it arrives, if it is flat
 * @param safety the chance that it arrives if every opponent goes for it
 * @param rating the chance of a goal that it leads to, less what losing the ball may cost
 */
public record Pass(
    int receiver, Vec2 target, boolean chip, double speed, double safety, double rating) {
  /** Returns the chance that it arrives. */
  public double chance() {
    return PassRating.chance(safety, chip);
  }
}
