package org.pitchwork.sim.referee;

/**
 * How well the referee sees. What is within its doubt is not called.
 *
 * @param metres of doubt in a distance between two things
 * @param speed m/s of doubt in a speed
 * @param lasting seconds for which a robot must be too fast, since a jump in vision looks alike
 * @param lag seconds by which the frames that it judges are behind the game
 */
public record Sight(double metres, double speed, double lasting, double lag) {
  /** Sees a simulator's truth. */
  public static final Sight EXACT = new Sight(0, 0, 0, 0);
}
