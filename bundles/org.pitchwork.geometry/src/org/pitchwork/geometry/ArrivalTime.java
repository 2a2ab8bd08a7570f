package org.pitchwork.geometry;

/**
 * How long a robot needs to get somewhere on a free floor. Interception, role assignment and pass
 * safety all ask this one model, so that they agree with each other.
 */
public final class ArrivalTime {
  private ArrivalTime() {}

  /**
   * Estimates the seconds until a robot stands at {@code to}; exact when it moves along the line.
   */
  public static double toStand(Vec2 from, Vec2 velocity, Vec2 to, MotionLimits limits) {
    return toStand(to.x() - from.x(), to.y() - from.y(), velocity.x(), velocity.y(), limits);
  }

  /** In plain numbers, since this is asked thousands of times in a cycle. */
  private static double toStand(double x, double y, double vx, double vy, MotionLimits limits) {
    double distance = Math.sqrt(x * x + y * y);
    Vec2 ahead = new Vec2(distance > 0 ? x : vx, distance > 0 ? y : vy).withLength(1);
    double along = onLine(distance, vx * ahead.x() + vy * ahead.y(), limits);
    // Drift across the line is undone at the same time, with a share of the same grip.
    double across = onLine(0, Math.abs(vx * ahead.y() - vy * ahead.x()), limits);
    return Math.sqrt(Math.sqrt(along * along * along * along + across * across * across * across));
  }

  /** Returns the seconds until a robot is first within {@code reach} of {@code to}, not braking. */
  public static double toPass(
      Vec2 from, Vec2 velocity, Vec2 to, double reach, MotionLimits limits) {
    double distance = from.distanceTo(to) - reach;
    if (distance <= 0) {
      return 0;
    }
    double speed = Math.min(limits.speed(), velocity.dot(to.minus(from).withLength(1)));
    double last =
        Math.min(limits.speed(), Math.sqrt(speed * speed + 2 * limits.acceleration() * distance));
    double cruise = distance - (last * last - speed * speed) / (2 * limits.acceleration());
    return (last - speed) / limits.acceleration() + cruise / limits.speed();
  }

  /**
   * Returns the least seconds to stand {@code distance} ahead on a line, starting at {@code speed},
   * which is negative when moving away.
   */
  public static double onLine(double distance, double speed, MotionLimits limits) {
    double up = limits.acceleration();
    double down = limits.braking();
    double stopping = speed * Math.abs(speed) / (2 * down);
    if (speed < 0 || stopping > distance) {
      return Math.abs(speed) / down + onLine(Math.abs(distance - stopping), 0, limits);
    }
    if (speed > limits.speed()) {
      return speed / down + (distance - stopping) / limits.speed();
    }
    double peak =
        Math.min(
            limits.speed(), Math.sqrt((2 * distance * up + speed * speed) * down / (up + down)));
    double cruise = distance - (peak * peak - speed * speed) / (2 * up) - peak * peak / (2 * down);
    return (peak - speed) / up + peak / down + Math.max(0, cruise) / limits.speed();
  }
}
