package org.pitchwork.motion.support.space;

import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;

/**
 * A turned rectangle: the flat-sided part of a grown obstacle.
 *
 * @param axis unit vector along its length
 * @param disc one of the discs of the same obstacle
 */
record Box(Vec2 centre, Vec2 axis, double halfLength, double halfWidth, int disc) {
  /** Tells whether the segment enters this box by more than the tolerance. */
  boolean blocks(double ax, double ay, double bx, double by) {
    double midX = (ax + bx) / 2 - centre.x();
    double midY = (ay + by) / 2 - centre.y();
    double midAlong = midX * axis.x() + midY * axis.y();
    double midAcross = midY * axis.x() - midX * axis.y();
    double halfAlong = ((bx - ax) * axis.x() + (by - ay) * axis.y()) / 2;
    double halfAcross = ((by - ay) * axis.x() - (bx - ax) * axis.y()) / 2;
    double length = halfLength - FreeSpace.TOLERANCE;
    double width = halfWidth - FreeSpace.TOLERANCE;
    // Only the box's two axes and the segment's normal can separate them.
    return Math.abs(midAlong) < length + Math.abs(halfAlong)
        && Math.abs(midAcross) < width + Math.abs(halfAcross)
        && Math.abs(midAlong * halfAcross - midAcross * halfAlong)
            <= length * Math.abs(halfAcross) + width * Math.abs(halfAlong);
  }

  /** Returns the point of this box that is nearest to {@code point}. */
  Vec2 nearestTo(Vec2 point) {
    Vec2 offset = point.minus(centre);
    Vec2 local =
        new Rectangle(-halfLength, -halfWidth, halfLength, halfWidth)
            .clamp(new Vec2(offset.dot(axis), axis.cross(offset)));
    return centre.plus(axis.times(local.x())).plus(axis.left().times(local.y()));
  }
}
