package org.pitchwork.motion.support.follow;

import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** Turns the velocity that a controller wishes for into one that the robot can follow. */
public final class Steering {
  /** How far, in m/s and rad/s, commands may run ahead of what the robot is seen to do. */
  private static final double MOST_LEAD = 0.4;

  private static final double MOST_TURN_LEAD = 3;

  private Steering() {}

  /**
   * Returns the velocity to ramp from. That is the last command, which has no noise, unless the
   * robot is plainly doing something else, as when it is pushed or blocked.
   */
  public static Twist present(MotionRequest request) {
    Twist seen = request.velocity();
    Twist sent = request.lastCommand();
    Vec2 lead = sent.linear().minus(seen.linear()).limited(MOST_LEAD);
    double turnLead =
        Math.max(-MOST_TURN_LEAD, Math.min(MOST_TURN_LEAD, sent.angular() - seen.angular()));
    return new Twist(seen.linear().plus(lead), seen.angular() + turnLead);
  }

  /** Returns the command for this cycle that comes nearest to {@code wished} within the limits. */
  public static Twist towards(MotionRequest request, Twist wished) {
    return request.limits().approach(present(request), wished, request.period());
  }
}
