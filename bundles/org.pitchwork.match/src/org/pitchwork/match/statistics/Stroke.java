package org.pitchwork.match.statistics;

import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;

/**
 * One kick, and what came of it. Positions are in vision's axes.
 *
 * @param speed m/s in three dimensions
 * @param to where it was next touched, or where play stopped
 * @param side the sign of x at the goal that the kicker attacks
 */
public record Stroke(
    double time,
    TeamColor team,
    int robot,
    Kind kind,
    double speed,
    boolean chipped,
    Vec2 from,
    Vec2 to,
    double side,
    Outcome outcome) {
  /** What it was meant as, judged as the ball left. */
  public enum Kind {
    SHOT,
    PASS,
    OTHER
  }

  /** What happened next. */
  public enum Outcome {
    /** It went in, at once or off someone. */
    GOAL,
    /** A team-mate touched it. */
    ARRIVED,
    /** The other keeper touched it. */
    SAVED,
    /** Another opponent did. */
    INTERCEPTED,
    /** The kicker played it again. */
    KEPT,
    /** It went out, or play stopped for another reason. */
    STOPPED
  }

  Stroke ended(Outcome how, Vec2 where) {
    return new Stroke(time, team, robot, kind, speed, chipped, from, where, side, how);
  }

  /** Returns it in words, such as "3 passes from (1.20, -0.50) at 3.1 m/s". */
  public String describe() {
    String verb =
        switch (kind) {
          case SHOT -> "shoots";
          case PASS -> "passes";
          case OTHER -> "kicks";
        };
    return Kicks.describe(robot, verb, from, speed, chipped);
  }
}
