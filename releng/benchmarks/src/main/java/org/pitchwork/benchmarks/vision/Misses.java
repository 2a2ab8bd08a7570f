package org.pitchwork.benchmarks.vision;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;

/** Counts the frames in which a tracker is grossly wrong about something. */
final class Misses {
  static final String HEAD =
      "| | Robot off or missing | Robot that is none | Heading off | Fastest robot | Ball off |";

  /** In metres and radians. */
  private static final double ROBOT_OFF = 0.1;

  private static final double HEADING_OFF = 0.5;
  private static final double BALL_OFF = 0.5;

  private long robots;
  private long off;
  private long phantoms;
  private long turned;
  private double fastest;
  private long balls;
  private long ballsOff;

  /** Takes one frame; {@code hidden} robots are not expected to be followed. */
  void add(Estimate estimate, List<Robot> real, List<Robot> hidden, Optional<Ball> ball) {
    for (Robot robot : real) {
      Optional<Robot> found = find(estimate.robots(), robot);
      if (find(hidden, robot).isPresent()) {
        continue;
      }
      robots++;
      if (found.isEmpty() || found.get().position().distanceTo(robot.position()) > ROBOT_OFF) {
        off++;
      } else if (Math.abs(found.get().pose().heading().turnTo(robot.pose().heading()))
          > HEADING_OFF) {
        turned++;
      }
    }
    for (Robot robot : estimate.robots()) {
      phantoms += find(real, robot).isEmpty() ? 1 : 0;
      fastest = Math.max(fastest, robot.velocity().linear().length());
    }
    if (ball.isPresent()) {
      Vec2 place = ball.get().position();
      balls++;
      ballsOff +=
          estimate.ball().filter(it -> it.position().distanceTo(place) < BALL_OFF).isEmpty()
              ? 1
              : 0;
    }
  }

  /** Returns a row for {@link #HEAD}: shares of the robots' frames, and of the ball's. */
  String row(String name) {
    return String.format(
        Locale.ROOT,
        "| %s | %.3f%% | %.3f%% | %.3f%% | %.1f m/s | %.3f%% |",
        name,
        100.0 * off / robots,
        100.0 * phantoms / robots,
        100.0 * turned / robots,
        fastest,
        100.0 * ballsOff / balls);
  }

  static Optional<Robot> find(List<Robot> all, Robot same) {
    return all.stream().filter(it -> it.team() == same.team() && it.id() == same.id()).findFirst();
  }
}
