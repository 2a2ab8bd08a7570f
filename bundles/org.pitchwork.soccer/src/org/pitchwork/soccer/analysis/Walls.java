package org.pitchwork.soccer.analysis;

import org.pitchwork.api.world.Field;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;

/** The room that the outer walls and the goals leave round a ball. */
public final class Walls {
  private static final int DIRECTIONS = 16;

  private Walls() {}

  /** Returns the metres from a point to the nearest wall, those of the goals included. */
  public static double clearance(Field field, Vec2 point) {
    double least = -field.walls().distanceTo(point);
    for (Capsule wall : field.goalWalls()) {
      least = Math.min(least, wall.distanceTo(point));
    }
    return least;
  }

  /** Returns the unit vector from a ball that lies at a wall to where a robot has most room. */
  public static Vec2 wayOut(Field field, Vec2 ball) {
    Vec2 best = Vec2.ZERO;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < DIRECTIONS; i++) {
      Vec2 way = Vec2.polar(1, Rotation.of(2 * Math.PI * i / DIRECTIONS));
      // Room close by counts most: a way that leads through a goal's wall has none there.
      double room = 0;
      for (double step = 0.05; step < 0.45; step += 0.1) {
        room += clearance(field, ball.plus(way.times(step))) / (step * step);
      }
      if (room > most) {
        most = room;
        best = way;
      }
    }
    return best;
  }
}
