package org.pitchwork.example.roomy;

import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/** What it costs to drive in one scene: a metre costs more, the less room there is round it. */
record Terrain(PlanRequest request, double room, double price) {
  /** Metres between the points at which a leg's cost is sampled. */
  private static final double STEP = 0.1;

  /** Returns the metres to spare at a point; negative where the robot does not fit. */
  double spare(Vec2 point) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Shape obstacle : request.obstacles()) {
      nearest = Math.min(nearest, obstacle.distanceTo(point));
    }
    return request.bounds().distanceTo(point) > 0 ? -1 : nearest - request.clearance();
  }

  /** Returns the cost of one metre with so much to spare; at least 1. */
  double rate(double spare) {
    double lack = Math.max(0, 1 - spare / room);
    return 1 + price * lack * lack;
  }

  boolean isFree(Vec2 from, Vec2 to) {
    var leg = new Segment(from, to);
    return request.obstacles().stream()
        .allMatch(obstacle -> obstacle.distanceTo(leg) >= request.clearance());
  }

  /** Returns the cost of a straight leg; infinite if it is blocked. */
  double cost(Vec2 from, Vec2 to) {
    if (!isFree(from, to)) {
      return Double.POSITIVE_INFINITY;
    }
    int samples = 1 + (int) (from.distanceTo(to) / STEP);
    double sum = 0;
    for (int i = 0; i < samples; i++) {
      sum += rate(spare(from.interpolate(to, (i + 0.5) / samples)));
    }
    return from.distanceTo(to) * sum / samples;
  }
}
