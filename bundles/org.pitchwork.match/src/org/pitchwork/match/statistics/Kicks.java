package org.pitchwork.match.statistics;

import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.physics.Touch;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.referee.Referee;
import org.pitchwork.sim.settings.Words;

/**
 * Tells shots from passes and follows each pass to its end. A kick is judged as the ball leaves, so
 * that a lucky bounce does not become a pass, nor a failed pass a clearance.
 */
final class Kicks {
  /** Metres beside a post within which a kick was still meant for the goal. */
  private static final double WIDE = 0.3;

  /** m/s; a softer kick at the goal is a pass if a team-mate is in its way. */
  private static final double HARD = 5;

  /** A receiver may be this many metres off the ball's line, and more the further away it is. */
  private static final double LEEWAY = 0.5;

  private static final double LEEWAY_A_METRE = 0.2;

  /** Metres; a shorter kick only moves the ball on for the kicker. */
  private static final double SHORTEST_PASS = 0.5;

  private final Referee referee;
  private final Analysis analysis;
  private final Consumer<Event> events;
  private @Nullable Touch pass;
  private double passedAt;
  private boolean wasPlaying;

  Kicks(Referee referee, Consumer<Event> events, Analysis analysis) {
    this.referee = referee;
    this.analysis = analysis;
    this.events = events;
  }

  void see(Truth truth) {
    boolean playing = referee.isLive();
    if (playing || wasPlaying) {
      truth.touches().forEach(touch -> touched(touch, truth));
    }
    if (!playing) {
      end(truth, null, "play stopped");
    }
    wasPlaying = playing;
  }

  private void touched(Touch touch, Truth truth) {
    analysis.touched(touch, truth.time());
    if (pass != null && !touch.isBySameRobotAs(pass)) {
      end(truth, touch, "taken by " + Words.of(touch.team()) + " " + touch.id());
    } else if (pass != null && (touch.kick() || truth.time() - passedAt > 2 * Simulator.FRAME)) {
      end(truth, null, "played again by the kicker");
    }
    if (!touch.kick()) {
      return;
    }
    Ball ball = Ball.restingAt(touch.position()).kicked(touch.leaving(), touch.climb());
    boolean toMate = truth.robots().stream().anyMatch(robot -> canReceive(robot, touch, ball));
    boolean shot = isAtGoal(touch, ball) && (ball.speed() >= HARD || !toMate);
    analysis.kicked(
        touch,
        truth.time(),
        shot ? Stroke.Kind.SHOT : toMate ? Stroke.Kind.PASS : Stroke.Kind.OTHER);
    if (shot) {
      events.accept(new Event(truth.time(), Count.SHOTS, touch.team(), describe(touch, "shoots")));
    } else if (toMate) {
      pass = touch;
      passedAt = truth.time();
    } else {
      events.accept(
          new Event(truth.time(), Count.OTHER_KICKS, touch.team(), describe(touch, "kicks")));
    }
  }

  private void end(Truth truth, @Nullable Touch next, String how) {
    if (pass != null) {
      boolean arrived = next != null && next.team() == pass.team();
      String story = describe(pass, arrived ? "passes" : "fails to pass") + ": " + how;
      events.accept(new Event(passedAt, Count.PASSES, pass.team(), story));
      if (next != null && arrived) {
        events.accept(
            new Event(truth.time(), Count.PASSES_ARRIVED, pass.team(), next.id() + " receives"));
      }
    }
    pass = null;
  }

  private static boolean canReceive(Robot robot, Touch kick, Ball ball) {
    Vec2 direction = ball.velocity().withLength(1);
    Vec2 way = robot.position().minus(ball.position());
    double along = way.dot(direction);
    return robot.team() == kick.team()
        && !kick.isBy(robot)
        && along > SHORTEST_PASS
        && along < ball.restingPoint().distanceTo(ball.position()) + LEEWAY
        && Math.abs(way.cross(direction)) < LEEWAY + LEEWAY_A_METRE * along;
  }

  private boolean isAtGoal(Touch kick, Ball ball) {
    Field field = referee.field();
    Vec2 goal = referee.positiveHalf() == kick.team() ? field.ourGoal() : field.theirGoal();
    double ahead = goal.x() - ball.position().x();
    if (ahead * ball.velocity().x() <= 0) {
      return false;
    }
    Vec2 way = ball.velocity().times(ahead / ball.velocity().x());
    return Math.abs(ball.position().y() + way.y()) < field.goalWidth() / 2 + WIDE
        && Double.isFinite(ball.timeToTravel(way.length()));
  }

  private static String describe(Touch kick, String verb) {
    double speed = Math.hypot(kick.leaving().length(), kick.climb());
    return describe(kick.id(), verb, kick.position(), speed, kick.climb() > 0);
  }

  static String describe(int robot, String verb, Vec2 from, double speed, boolean chipped) {
    return String.format(
        Locale.ROOT,
        "%d %s from (%.2f, %.2f) at %.1f m/s%s",
        robot,
        verb,
        from.x(),
        from.y(),
        speed,
        chipped ? ", chipped" : "");
  }
}
