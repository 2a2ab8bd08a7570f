package org.pitchwork.soccer.analysis;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.ArrivalTime;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;

/** The stretches of the ball's way on which a field player may play it. */
final class BallPath {
  /** Metres; a higher ball passes over a robot or bounces off its hull. */
  private static final double PLAYABLE_HEIGHT = 0.08;

  private static final double STEP = 0.12;
  private static final int MOST_STEPS = 36;
  private static final double REACH = 0.1;

  private record Stretch(Segment line, double start) {}

  private final List<Stretch> stretches = new ArrayList<>();
  private final Interception end;

  BallPath(Ball ball, Field field) {
    Rectangle lines = field.playingArea();
    Rectangle ours = field.ourDefenseArea();
    Rectangle theirs = field.theirDefenseArea();
    Ball at = ball;
    double time = 0;
    for (int i = 0; i < MOST_STEPS && at.speed() > 0 && lines.contains(at.position()); i++) {
      Ball next = at.after(STEP);
      Vec2 to = next.position();
      if (next.height() < PLAYABLE_HEIGHT && !ours.contains(to) && !theirs.contains(to)) {
        stretches.add(new Stretch(new Segment(at.position(), to), time));
      }
      at = next;
      time += STEP;
    }
    end = new Interception(time > 0 ? lines.clamp(at.position()) : at.position(), time);
  }

  /**
   * Returns the first meeting with the ball, or else with the place where it ends up.
   *
   * @param slack seconds by which the robot should be early, unless it is in the way already
   */
  Interception interception(Robot robot, MotionLimits limits, double slack) {
    for (Stretch stretch : stretches) {
      Segment line = stretch.line();
      Vec2 point = line.nearestTo(robot.position());
      double time = stretch.start() + STEP * line.from().distanceTo(point) / line.length();
      double distance = point.distanceTo(robot.position());
      if (distance - REACH <= time * limits.speed()
          && (distance < REACH || arrival(robot, point, limits) + slack <= time)) {
        return new Interception(point, time);
      }
    }
    return new Interception(end.point(), Math.max(end.time(), arrival(robot, end.point(), limits)));
  }

  private static double arrival(Robot robot, Vec2 point, MotionLimits limits) {
    Vec2 from = robot.position();
    Vec2 within = point.towards(from, Math.min(REACH, point.distanceTo(from)));
    return ArrivalTime.toStand(from, robot.velocity().linear(), within, limits);
  }
}
