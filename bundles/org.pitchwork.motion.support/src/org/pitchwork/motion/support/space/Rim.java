package org.pitchwork.motion.support.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;

/** Finds where the edge of a disc cannot be followed. */
public final class Rim {
  private static final List<Vec2> AXES =
      List.of(new Vec2(1, 0), new Vec2(0, 1), new Vec2(-1, 0), new Vec2(0, -1));

  /**
   * A point within a blocked stretch of the edge.
   *
   * @param direction unit vector from the centre
   * @param blocker a disc of the obstacle there, or {@link FreeSpace#NOTHING} for the bounds
   */
  public record Stop(Vec2 direction, int blocker) {}

  private Rim() {}

  /** Returns a stop in each blocked stretch. An arc with free ends is free if it passes none. */
  public static List<Stop> stops(FreeSpace space, int disc) {
    var stops = new ArrayList<Stop>();
    Vec2 centre = space.centre(disc);
    double radius = space.radius(disc);
    if (radius == 0) {
      return stops;
    }
    space.forEachOverlapping(
        disc,
        other -> {
          Vec2 way = space.centre(other).minus(centre);
          if (Math.abs(way.length() - radius) < space.radius(other) - FreeSpace.TOLERANCE) {
            stops.add(new Stop(way.withLength(1), other));
          }
        });
    for (Vec2 axis : AXES) {
      if (!space.inBounds(centre.plus(axis.times(radius)))) {
        stops.add(new Stop(axis, FreeSpace.NOTHING));
      }
    }
    for (Box box : space.boxes) {
      if (box.nearestTo(centre).distanceTo(centre) < radius) {
        addBoxStops(box, centre, radius, stops);
      }
    }
    return stops;
  }

  /** The edge may leave and enter a box several times: test between every two crossings. */
  private static void addBoxStops(Box box, Vec2 centre, double radius, List<Stop> stops) {
    Vec2 offset = box.centre().minus(centre);
    double[] crossings = new double[8];
    for (int side = 0; side < AXES.size(); side++) {
      Vec2 normal =
          box.axis().times(AXES.get(side).x()).plus(box.axis().left().times(AXES.get(side).y()));
      double distance = offset.dot(normal) + (side % 2 == 0 ? box.halfLength() : box.halfWidth());
      double spread = Math.acos(Math.max(-1, Math.min(1, distance / radius)));
      double facing = Math.atan2(normal.y(), normal.x());
      crossings[2 * side] = Rotation.wrap(facing - spread);
      crossings[2 * side + 1] = Rotation.wrap(facing + spread);
    }
    Arrays.sort(crossings);
    double previous = crossings[crossings.length - 1] - 2 * Math.PI;
    for (double crossing : crossings) {
      Vec2 direction = Vec2.polar(1, Rotation.of((previous + crossing) / 2));
      Vec2 point = centre.plus(direction.times(radius));
      if (box.blocks(point.x(), point.y(), point.x(), point.y())) {
        stops.add(new Stop(direction, box.disc()));
      }
      previous = crossing;
    }
  }
}
