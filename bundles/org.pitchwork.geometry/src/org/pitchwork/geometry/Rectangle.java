package org.pitchwork.geometry;

import java.util.List;

/** An area with sides along the axes, such as a field or a defense area. */
public record Rectangle(double minX, double minY, double maxX, double maxY) implements Shape {
  /** Makes the rectangle with the given centre and full side lengths. */
  public static Rectangle around(Vec2 centre, double sizeX, double sizeY) {
    return new Rectangle(
        centre.x() - sizeX / 2,
        centre.y() - sizeY / 2,
        centre.x() + sizeX / 2,
        centre.y() + sizeY / 2);
  }

  public Vec2 centre() {
    return new Vec2((minX + maxX) / 2, (minY + maxY) / 2);
  }

  /** Returns the corners, counter-clockwise from the one with the least x and y. */
  public List<Vec2> corners() {
    return List.of(
        new Vec2(minX, minY), new Vec2(maxX, minY), new Vec2(maxX, maxY), new Vec2(minX, maxY));
  }

  /** Moves every side outwards; a negative margin moves them inwards. */
  public Rectangle grown(double margin) {
    return new Rectangle(minX - margin, minY - margin, maxX + margin, maxY + margin);
  }

  /** Returns the nearest point that is inside or on the edge. */
  public Vec2 clamp(Vec2 point) {
    return new Vec2(
        Math.max(minX, Math.min(maxX, point.x())), Math.max(minY, Math.min(maxY, point.y())));
  }

  @Override
  public double distanceTo(Vec2 point) {
    double beyondX = Math.max(minX - point.x(), point.x() - maxX);
    double beyondY = Math.max(minY - point.y(), point.y() - maxY);
    return beyondX > 0 && beyondY > 0
        ? Math.sqrt(beyondX * beyondX + beyondY * beyondY)
        : Math.max(beyondX, beyondY);
  }

  @Override
  public double distanceTo(Segment segment) {
    double least = Math.min(distanceTo(segment.from()), distanceTo(segment.to()));
    List<Vec2> corners = corners();
    for (int i = 0; i < corners.size() && least > 0; i++) {
      var side = new Segment(corners.get(i), corners.get((i + 1) % corners.size()));
      least = Math.min(least, side.distanceTo(segment));
    }
    return least;
  }

  @Override
  public Vec2 pushOut(Vec2 point, double margin) {
    if (!contains(point)) {
      return new Circle(clamp(point), 0).pushOut(point, margin);
    }
    double x = point.x() - minX < maxX - point.x() ? minX - margin : maxX + margin;
    double y = point.y() - minY < maxY - point.y() ? minY - margin : maxY + margin;
    return Math.abs(x - point.x()) <= Math.abs(y - point.y())
        ? new Vec2(x, point.y())
        : new Vec2(point.x(), y);
  }
}
