package org.pitchwork.geometry;

/** A point, or a vector such as a velocity. */
public record Vec2(double x, double y) {
  public static final Vec2 ZERO = new Vec2(0, 0);

  /** Returns the vector of the given length that points in the given direction. */
  public static Vec2 polar(double length, Rotation direction) {
    return new Vec2(length * direction.cos(), length * direction.sin());
  }

  public Vec2 plus(Vec2 other) {
    return new Vec2(x + other.x, y + other.y);
  }

  public Vec2 minus(Vec2 other) {
    return new Vec2(x - other.x, y - other.y);
  }

  public Vec2 times(double factor) {
    return new Vec2(x * factor, y * factor);
  }

  public Vec2 negated() {
    return new Vec2(-x, -y);
  }

  public double dot(Vec2 other) {
    return x * other.x + y * other.y;
  }

  /** Returns the cross product's z: positive when {@code other} points to the left of this. */
  public double cross(Vec2 other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distanceTo(Vec2 other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Returns the direction of this vector; that of the zero vector is +x. */
  public Rotation direction() {
    return Rotation.of(Math.atan2(y, x));
  }

  /** Returns this direction with another length; the zero vector stays zero. */
  public Vec2 withLength(double newLength) {
    double length = length();
    double factor = newLength / length;
    // One 'new' on all branches, here and below: only then can the compiler keep it off the heap.
    return new Vec2(length == 0 ? 0 : x * factor, length == 0 ? 0 : y * factor);
  }

  /** Returns this vector, shortened if it is longer than {@code most}. */
  public Vec2 limited(double most) {
    double length = length();
    double newX = x;
    double newY = y;
    if (length > most) {
      newX = length == 0 ? 0 : x * (most / length);
      newY = length == 0 ? 0 : y * (most / length);
    }
    return new Vec2(newX, newY);
  }

  /** Returns this vector turned a quarter turn counter-clockwise. */
  public Vec2 left() {
    return new Vec2(-y, x);
  }

  public Vec2 rotated(Rotation by) {
    return new Vec2(x * by.cos() - y * by.sin(), x * by.sin() + y * by.cos());
  }

  /** Returns the point at {@code distance} from this one on the way to {@code target}. */
  public Vec2 towards(Vec2 target, double distance) {
    return plus(target.minus(this).withLength(distance));
  }

  /** Returns this point at share 0, and {@code other} at share 1. */
  public Vec2 interpolate(Vec2 other, double share) {
    return new Vec2(x + (other.x - x) * share, y + (other.y - y) * share);
  }

  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y);
  }
}
