package org.pitchwork.geometry;

/**
 * The velocity of a body. Whoever passes one says in which frame it is.
 *
 * @param linear m/s
 * @param angular rad/s, counter-clockwise
 */
public record Twist(Vec2 linear, double angular) {
  public static final Twist ZERO = new Twist(Vec2.ZERO, 0);

  public static Twist of(double x, double y, double angular) {
    return new Twist(new Vec2(x, y), angular);
  }

  public Twist times(double factor) {
    return new Twist(linear.times(factor), angular * factor);
  }

  /** Converts from the field's frame to that of a body with the given heading. */
  public Twist toBody(Rotation heading) {
    return toField(heading.inverse());
  }

  /** Converts from the frame of a body with the given heading to the field's. */
  public Twist toField(Rotation heading) {
    return new Twist(linear.rotated(heading), angular);
  }

  public boolean isFinite() {
    return linear.isFinite() && Double.isFinite(angular);
  }
}
