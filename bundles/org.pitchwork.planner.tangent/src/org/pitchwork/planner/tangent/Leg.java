package org.pitchwork.planner.tangent;

import org.jspecify.annotations.Nullable;
import org.pitchwork.geometry.Vec2;

/** A step of a path: an arc on the ring that the leg before reached, then a tangent to a ring. */
final class Leg implements Comparable<Leg> {
  /** Null only for the leg that stands for the start. */
  final @Nullable Leg before;

  final Ring ring;
  final double headingX;
  final double headingY;
  final double straight;

  /** No path through this leg is shorter. */
  double bound;

  /** Metres from the start to the end of this leg; known once the leg has been found free. */
  double length;

  /** How far the ring can be followed from here, in the measure of {@link Ring#turn}. */
  double freeTurn = Ring.FULL_TURN;

  Leg(@Nullable Leg before, Ring ring, double headingX, double headingY, double straight) {
    this.before = before;
    this.ring = ring;
    this.headingX = headingX;
    this.headingY = headingY;
    this.straight = straight;
  }

  Vec2 end() {
    return ring.pointAt(headingX, headingY);
  }

  /** Returns the turn on this leg's ring from its end to the given heading. */
  double turnTo(double x, double y) {
    return ring.turn(headingX, headingY, x, y);
  }

  /** Returns the metres from the start, on along this leg's ring, to where another leg heads. */
  double lengthTo(Leg other) {
    return ring.signedRadius == 0 ? length : length + ring.radius() * ring.angle(this, other);
  }

  @Override
  public int compareTo(Leg other) {
    return Double.compare(bound, other.bound);
  }
}
