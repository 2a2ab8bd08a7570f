package org.pitchwork.avoidance.trajectory;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.api.control.Surroundings;
import org.pitchwork.api.control.Surroundings.Mover;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/** Everything that one robot must not touch in this cycle, as a cost in seconds of driving. */
final class Hazards {
  /** The cost of each metre of trespass. */
  private static final double TRESPASS_COST = 40;

  /** Paths touch keep-outs, and coarse steps cut their corners by up to this many metres. */
  private static final double CORNER_CUT = 0.02;

  /** A robot this near its goal, in metres, with the goal at rest, gives no ground to opponents. */
  private static final double POSTED = 0.1;

  private final Surroundings around;
  private final List<Neighbour> neighbours = new ArrayList<>();

  Hazards(MotionRequest request, Margins margins, double stepSeconds) {
    around = request.surroundings();
    boolean posted =
        request.path().length()
                + request.goalVelocity().length()
                + request.velocity().linear().length() * stepSeconds
            < POSTED;
    for (Mover other : around.others()) {
      boolean charging = other.velocity().length() > request.velocity().linear().length() + POSTED;
      if (other.teammate() || !posted || !charging) {
        neighbours.add(
            new Neighbour(other, around.radius(), request.limits().speed(), margins, stepSeconds));
      }
    }
  }

  /** Returns the cost of a trajectory, or any value from {@code enough} up once it gets there. */
  double cost(Trajectory trajectory, double enough) {
    double cost = 0;
    for (int i = 0; i < neighbours.size() && cost < enough; i++) {
      cost += neighbours.get(i).cost(trajectory);
    }
    for (int i = 0; i < around.keepOuts().size() && cost < enough; i++) {
      cost += TRESPASS_COST * trespass(trajectory, around.keepOuts().get(i));
    }
    return cost < enough ? cost + TRESPASS_COST * overrun(trajectory) : cost;
  }

  /** Returns how much deeper than it is now a trajectory gets into a keep-out. */
  private double trespass(Trajectory trajectory, Shape keepOut) {
    double room = keepOut.distanceTo(trajectory.at(0));
    if (room < -2 * around.radius()) {
      // The keep-out has swallowed the robot, and the way out may lead through its middle.
      return 0;
    }
    double allowed = Math.min(room, around.radius()) - CORNER_CUT;
    double least = allowed;
    for (int step = 1; step <= Trajectory.STEPS; step++) {
      room -= trajectory.stride[step];
      if (room < allowed) {
        Vec2 point = trajectory.at(step);
        room = keepOut.distanceTo(point);
        least = Math.min(least, room);
        if (trajectory.stride[step] > around.radius()
            && room < allowed + trajectory.stride[step] / 2) {
          least = Math.min(least, keepOut.distanceTo(new Segment(trajectory.at(step - 1), point)));
        }
      }
    }
    return allowed - least;
  }

  /** Returns how much farther than it is now a trajectory gets out of the bounds. */
  private double overrun(Trajectory trajectory) {
    return Math.max(
        0,
        trajectory.reachBeyond(around.bounds())
            - Math.max(0, around.bounds().distanceTo(trajectory.at(0)))
            - CORNER_CUT);
  }
}
