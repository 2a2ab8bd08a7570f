package org.pitchwork.geometry;

/** A convex area. The three kinds are fixed, so that a planner can treat each exactly. */
public sealed interface Shape permits Circle, Rectangle, Capsule {
  /** Returns the distance from the edge to a point: negative inside, positive outside. */
  double distanceTo(Vec2 point);

  /** Returns the least distance to any point of a segment; zero or less if they overlap. */
  double distanceTo(Segment segment);

  /**
   * Returns {@code point} if it is {@code margin} clear of this shape, else the nearest that is.
   */
  Vec2 pushOut(Vec2 point, double margin);

  /** Tells whether a point is inside or on the edge. */
  default boolean contains(Vec2 point) {
    return distanceTo(point) <= 0;
  }
}
