package org.pitchwork.motion.support.follow;

import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.geometry.Rotation;

/**
 * How to close on a target: brake as late as possible, then cover the last bit in proportion to
 * what is left, so that noise and delay cannot make the robot chatter.
 *
 * @param brakingShare of the braking limit that is planned with; the rest is left for corrections
 * @param settling seconds, the time constant of the last bit
 * @param cornerDrift m that a robot may swing wide of a corner
 */
public record Approach(double brakingShare, double settling, double cornerDrift) {
  public static final Approach DEFAULT = new Approach(0.9, 0.1, 0.12);

  /** Returns the highest speed from which to settle in {@code distance}; for angles too. */
  public double speedToStop(double distance, double brakingLimit) {
    double braking = brakingShare * brakingLimit;
    double lastBit = braking * settling * settling;
    return distance < lastBit ? distance / settling : Math.sqrt(braking * (2 * distance - lastBit));
  }

  /** Returns the highest speed from which to slow to {@code endSpeed} in {@code distance}. */
  double speedBefore(double endSpeed, double distance, double brakingLimit) {
    return Math.sqrt(endSpeed * endSpeed + 2 * brakingShare * brakingLimit * distance);
  }

  /** Returns the turn rate that brings the robot to its heading soonest. */
  public double turnRate(MotionRequest request) {
    double turned = Steering.present(request).angular() * request.period() / 2;
    double left = Rotation.wrap(request.pose().heading().turnTo(request.heading()) - turned);
    return Math.copySign(speedToStop(Math.abs(left), request.limits().turnAcceleration()), left);
  }
}
