package org.pitchwork.api.planning;

import java.util.List;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/**
 * One question to a planner. In the control cycle, start and goal have been moved to free points.
 *
 * @param bounds where the robot's centre may be
 * @param clearance m that the centre must keep from every obstacle; touching is allowed
 */
public record PlanRequest(
    Vec2 start, Vec2 goal, Rectangle bounds, double clearance, List<Shape> obstacles) {
  public PlanRequest {
    obstacles = List.copyOf(obstacles);
  }
}
