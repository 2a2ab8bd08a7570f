package org.pitchwork.motion.support.follow;

import org.pitchwork.api.control.MotionController;
import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/**
 * Follows a path with a feedback law. Whatever the law asks for, the robot goes no faster than lets
 * it make the corners and stop at the goal. A moving goal's velocity is fed forward.
 */
public abstract class FeedbackController implements MotionController {
  private final Layer layer;

  protected FeedbackController(Layer layer) {
    this.layer = layer;
  }

  /**
   * Returns the velocity to wish for, relative to the goal.
   *
   * @param error m, towards the next point of the path and as long as the rest of it
   * @param closing m/s, the present velocity relative to the goal
   */
  protected abstract Vec2 drive(Vec2 error, Vec2 closing, MotionRequest request);

  /** Returns the turn rate to wish for, given the radians still to turn and the present rate. */
  protected abstract double turn(double error, double turnRate, MotionRequest request);

  @Override
  public final Twist control(MotionRequest request) {
    Twist present = Steering.present(request);
    Vec2 position = request.pose().position();
    var course = new Course(request, Approach.DEFAULT);
    int ahead = course.pointAhead(1, position, present.linear().length());
    Vec2 error = course.wayLeft(ahead, position, 0);
    layer.arrow(position, position.plus(error), Color.CYAN);
    Vec2 linear =
        drive(error, present.linear().minus(request.goalVelocity()), request)
            .limited(course.speedLimit(ahead, position))
            .plus(request.goalVelocity());
    double toTurn = request.pose().heading().turnTo(request.heading());
    double most =
        Approach.DEFAULT.speedBefore(0, Math.abs(toTurn), request.limits().turnAcceleration());
    double angular = Math.max(-most, Math.min(most, turn(toTurn, present.angular(), request)));
    return Steering.towards(request, new Twist(linear, angular));
  }
}
