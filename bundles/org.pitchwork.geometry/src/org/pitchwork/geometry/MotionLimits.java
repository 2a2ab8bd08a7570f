package org.pitchwork.geometry;

/**
 * How hard a robot may drive. All are positive.
 *
 * @param speed m/s
 * @param acceleration m/s² when speeding up
 * @param braking m/s² when slowing down
 * @param turnRate rad/s
 * @param turnAcceleration rad/s²
 */
public record MotionLimits(
    double speed, double acceleration, double braking, double turnRate, double turnAcceleration) {
  /** Returns these limits with the speed no higher than {@code most}. */
  public MotionLimits withSpeedAtMost(double most) {
    return new MotionLimits(
        Math.min(speed, most), acceleration, braking, turnRate, turnAcceleration);
  }

  /** Returns these limits with speeding up and braking no harder than {@code most}. */
  public MotionLimits withAccelerationAtMost(double most) {
    return new MotionLimits(
        speed, Math.min(acceleration, most), Math.min(braking, most), turnRate, turnAcceleration);
  }

  /** Returns the velocity nearest to {@code wanted} that is within the speed and turn rate. */
  public Twist clamp(Twist wanted) {
    return new Twist(wanted.linear().limited(speed), within(wanted.angular(), turnRate));
  }

  /** Returns the velocity nearest to {@code wanted} that can be reached in {@code seconds}. */
  public Twist approach(Twist current, Twist wanted, double seconds) {
    Twist target = clamp(wanted);
    Vec2 change = target.linear().minus(current.linear());
    double rate = change.dot(current.linear()) < 0 ? braking : acceleration;
    return new Twist(
        current.linear().plus(change.limited(rate * seconds)),
        current.angular()
            + within(target.angular() - current.angular(), turnAcceleration * seconds));
  }

  private static double within(double value, double most) {
    return Math.max(-most, Math.min(most, value));
  }
}
