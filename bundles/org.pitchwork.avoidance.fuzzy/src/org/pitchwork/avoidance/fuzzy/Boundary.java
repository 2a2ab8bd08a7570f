package org.pitchwork.avoidance.fuzzy;

/**
 * One side of what is in the way. Angles are radians from the line to the goal, positive towards
 * that side.
 *
 * @param tight the direction that just grazes it
 * @param safe the direction that grazes its safety boundary
 * @param distance m to where the tight boundary is grazed
 */
record Boundary(double tight, double safe, double distance) {
  /** A side that cannot be taken. */
  static final Boundary CLOSED = new Boundary(Math.PI, Math.PI, 1000);

  Boundary wider(Boundary other) {
    return other.safe > safe ? other : this;
  }
}
