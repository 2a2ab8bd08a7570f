package org.pitchwork.drive.holonomic;

import org.pitchwork.geometry.Twist;

/** One number for each of a body's velocities: ahead, to the left and counter-clockwise. */
record Weights(double ahead, double left, double turn) {
  static final Weights ZERO = new Weights(0, 0, 0);

  static Weights of(Twist velocity) {
    return new Weights(velocity.linear().x(), velocity.linear().y(), velocity.angular());
  }

  Weights plus(Weights other) {
    return new Weights(ahead + other.ahead, left + other.left, turn + other.turn);
  }

  Weights times(double factor) {
    return new Weights(ahead * factor, left * factor, turn * factor);
  }

  double dot(Weights other) {
    return ahead * other.ahead + left * other.left + turn * other.turn;
  }

  Weights cross(Weights other) {
    return new Weights(
        left * other.turn - turn * other.left,
        turn * other.ahead - ahead * other.turn,
        ahead * other.left - left * other.ahead);
  }
}
