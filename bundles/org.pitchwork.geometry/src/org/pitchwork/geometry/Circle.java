package org.pitchwork.geometry;

/** A disc, such as a robot or the room to leave round the ball. */
public record Circle(Vec2 centre, double radius) implements Shape {
  @Override
  public double distanceTo(Vec2 point) {
    return centre.distanceTo(point) - radius;
  }

  @Override
  public double distanceTo(Segment segment) {
    return segment.distanceTo(centre) - radius;
  }

  @Override
  public Vec2 pushOut(Vec2 point, double margin) {
    if (distanceTo(point) >= margin) {
      return point;
    }
    Vec2 outward = centre.distanceTo(point) > 0 ? point.minus(centre) : new Vec2(-1, 0);
    return centre.plus(outward.withLength(radius + margin));
  }
}
