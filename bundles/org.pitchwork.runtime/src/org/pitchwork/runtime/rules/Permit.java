package org.pitchwork.runtime.rules;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/**
 * What one robot may do in one cycle.
 *
 * @param bounds where its centre may be
 * @param zone where its centre must get to, such as our half before a kick-off
 * @param exit where it must go first, whatever it is told, to get away from the ball
 * @param keepOuts areas that its edge must stay out of
 * @param opponents the robots that it may touch only gently
 * @param speed m/s at most; 0 forbids all motion
 * @param kickSpeed m/s at most, for a kick that is not corrected; 0 forbids kicking and dribbling
 */
public record Permit(
    Rectangle bounds,
    Rectangle zone,
    Optional<Vec2> exit,
    List<Shape> keepOuts,
    List<Robot> opponents,
    double speed,
    double kickSpeed) {
  /** Makes the permit of a robot that only the walls hem in. */
  Permit(Rectangle bounds, List<Shape> keepOuts, double speed, double kickSpeed) {
    this(bounds, bounds, Optional.empty(), keepOuts, List.of(), speed, kickSpeed);
  }

  /** Returns the intent, sent to the exit or the zone if the robot is not there yet. */
  public Intent confine(Intent intent, Robot robot) {
    Pose wanted = intent.target().orElse(robot.pose());
    if (exit.isPresent()) {
      // With the usual margins to opponents, it would creep out of a crowd.
      return Intent.moveTo(new Pose(exit.get(), wanted.heading())).contesting();
    }
    if (zone.equals(bounds)) {
      return intent;
    }
    // A little further in than the edge, so that the robot is sure to cross it.
    return Intent.moveTo(new Pose(zone.grown(-0.02).clamp(wanted.position()), wanted.heading()))
        .avoidingBall(intent.ballClearance());
  }
}
