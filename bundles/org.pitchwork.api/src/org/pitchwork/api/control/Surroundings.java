package org.pitchwork.api.control;

import java.util.List;
import java.util.Optional;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/**
 * What one robot must not touch.
 *
 * @param bounds where its centre may be
 * @param radius m, its own
 * @param keepOuts areas that its edge must stay out of
 * @param others the other robots
 */
public record Surroundings(
    Rectangle bounds, double radius, List<Shape> keepOuts, List<Mover> others) {
  public Surroundings {
    keepOuts = List.copyOf(keepOuts);
    others = List.copyOf(others);
  }

  /**
   * Another robot.
   *
   * @param velocity m/s
   * @param teammate whether it avoids us as we avoid it
   * @param contested whether we may come right up to it, with no margin
   * @param forecast the latest plan of a teammate whose avoidance makes one
   */
  public record Mover(
      Circle body,
      Vec2 velocity,
      boolean teammate,
      boolean contested,
      Optional<Forecast> forecast) {
    /** Makes a robot whose plan is not known. */
    public Mover(Circle body, Vec2 velocity, boolean teammate, boolean contested) {
      this(body, velocity, teammate, contested, Optional.empty());
    }
  }
}
