package org.pitchwork.planner.tangent;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.geometry.Vec2;

/**
 * The edge of a disc, driven round one way. A place on it is given by the unit vector of the
 * heading there. The start and the goal are rings of radius zero.
 */
final class Ring {
  /** A full turn in the measure of {@link #turn}. */
  static final double FULL_TURN = 4;

  /** A backward turn this small is rounding, as between three discs in a row. */
  private static final double NO_TURN = 1e-9;

  final int disc;
  final double x;
  final double y;

  /** Positive when the disc is on the left. */
  final double signedRadius;

  /** 1 for counter-clockwise, -1 for clockwise. */
  final int sense;

  final List<Leg> arrivals = new ArrayList<>();

  Ring(int disc, Vec2 centre, double radius, int sense) {
    this.disc = disc;
    this.x = centre.x();
    this.y = centre.y();
    this.signedRadius = radius * sense;
    this.sense = sense;
  }

  double radius() {
    return Math.abs(signedRadius);
  }

  Vec2 pointAt(double headingX, double headingY) {
    return new Vec2(x + signedRadius * headingY, y - signedRadius * headingX);
  }

  /**
   * Measures the way round from one heading to another, from 0 to {@link #FULL_TURN}. It orders
   * turns as their angles do, at a small part of the cost of an arc tangent.
   */
  double turn(double fromX, double fromY, double toX, double toY) {
    double cos = fromX * toX + fromY * toY;
    double sin = sense * (fromX * toY - fromY * toX);
    return sin > -NO_TURN ? 1 - cos : 3 + cos;
  }

  /** Returns the radians round from one heading to another. */
  double angle(Leg from, Leg to) {
    double sin = sense * (from.headingX * to.headingY - from.headingY * to.headingX);
    double cos = from.headingX * to.headingX + from.headingY * to.headingY;
    return sin > -NO_TURN ? Math.atan2(Math.abs(sin), cos) : 2 * Math.PI + Math.atan2(sin, cos);
  }
}
