package org.pitchwork.geometry;

/** A heading or a turn, always within -pi to pi, so that differences go the short way round. */
public final class Rotation {
  public static final Rotation ZERO = of(0);
  public static final Rotation HALF_TURN = of(Math.PI);

  private final double radians;
  private final double cos;
  private final double sin;

  private Rotation(double radians) {
    this.radians = radians;
    this.cos = Math.cos(radians);
    this.sin = Math.sin(radians);
  }

  public static Rotation of(double radians) {
    return new Rotation(wrap(radians));
  }

  public static Rotation ofDegrees(double degrees) {
    return of(Math.toRadians(degrees));
  }

  /** Brings an angle in radians within -pi to pi. */
  public static double wrap(double radians) {
    return Math.abs(radians) <= Math.PI ? radians : Math.IEEEremainder(radians, 2 * Math.PI);
  }

  public double radians() {
    return radians;
  }

  public double cos() {
    return cos;
  }

  public double sin() {
    return sin;
  }

  public Rotation plus(Rotation other) {
    return of(radians + other.radians);
  }

  public Rotation inverse() {
    return of(-radians);
  }

  /** Returns the shortest turn from this heading to {@code target}, in radians. */
  public double turnTo(Rotation target) {
    return wrap(target.radians - radians);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Rotation rotation && Double.compare(radians, rotation.radians) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(radians);
  }

  @Override
  public String toString() {
    return radians + " rad";
  }
}
