package org.pitchwork.geometry;

/** The straight line between two points. */
public record Segment(Vec2 from, Vec2 to) {
  public double length() {
    return from.distanceTo(to);
  }

  /** Returns the point of this segment that is nearest to {@code point}. */
  public Vec2 nearestTo(Vec2 point) {
    Vec2 along = to.minus(from);
    double squared = along.dot(along);
    double share = squared == 0 ? 0 : point.minus(from).dot(along) / squared;
    return from.interpolate(to, Math.max(0, Math.min(1, share)));
  }

  public double distanceTo(Vec2 point) {
    return nearestTo(point).distanceTo(point);
  }

  /** Returns the least distance between the two segments, 0 if they cross. */
  public double distanceTo(Segment other) {
    if (separates(other) && other.separates(this)) {
      return 0;
    }
    return Math.min(
        Math.min(distanceTo(other.from), distanceTo(other.to)),
        Math.min(other.distanceTo(from), other.distanceTo(to)));
  }

  private boolean separates(Segment other) {
    Vec2 along = to.minus(from);
    return along.cross(other.from.minus(from)) * along.cross(other.to.minus(from)) < 0;
  }
}
