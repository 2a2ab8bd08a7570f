package org.pitchwork.sim.physics;

import org.pitchwork.geometry.Vec2;

/**
 * How a point lies to a surface.
 *
 * @param distance m; negative inside
 * @param normal the unit vector that leads out of the surface
 */
record Gap(double distance, Vec2 normal) {
  /** Returns the gap from a disc to a point. */
  static Gap between(Vec2 centre, Vec2 point, double radius) {
    Vec2 way = point.minus(centre);
    double length = way.length();
    return new Gap(length - radius, length > 0 ? way.times(1 / length) : new Vec2(-1, 0));
  }
}
