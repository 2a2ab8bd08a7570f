package org.pitchwork.geometry;

/** Everything within {@code radius} of a segment, such as the corridor of a ball placement. */
public record Capsule(Segment axis, double radius) implements Shape {
  private static final double ON_AXIS = 1e-9;

  @Override
  public double distanceTo(Vec2 point) {
    return axis.distanceTo(point) - radius;
  }

  @Override
  public double distanceTo(Segment segment) {
    return axis.distanceTo(segment) - radius;
  }

  @Override
  public Vec2 pushOut(Vec2 point, double margin) {
    Vec2 nearest = axis.nearestTo(point);
    if (axis.length() > 0 && nearest.distanceTo(point) < ON_AXIS) {
      return nearest.plus(axis.to().minus(axis.from()).left().withLength(radius + margin));
    }
    return new Circle(nearest, radius).pushOut(point, margin);
  }
}
