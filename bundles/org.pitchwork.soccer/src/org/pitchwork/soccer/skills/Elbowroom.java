package org.pitchwork.soccer.skills;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Situation;

/**
 * What hems a robot in at the ball: other robots, and the defense areas that it may not enter.
 *
 * @param closed those areas
 */
record Elbowroom(Situation situation, Robot robot, List<Rectangle> closed) {
  /** Metres between centres within which an opponent, and a team-mate, leave no room to turn. */
  private static final double CROWDED = 0.32;

  private static final double MATE_CROWDED = 0.26;

  /** m/s; a faster robot will be gone by the time that ours is there. */
  private static final double STAYING = 0.4;

  /** Metres that the rules and the avoidance keep free. */
  private static final double MARGIN = 0.025;

  static Elbowroom around(Situation situation, Robot robot) {
    Field field = situation.field();
    List<Rectangle> closed =
        situation.isKeeper(robot)
            ? List.of(field.theirDefenseArea())
            : List.of(field.theirDefenseArea(), field.ourDefenseArea());
    return new Elbowroom(
        situation, robot, situation.game().phase() == Phase.PLACEMENT ? List.of() : closed);
  }

  boolean mayEnter(Vec2 point) {
    return closed.stream().noneMatch(area -> area.contains(point));
  }

  /** Tells whether the robot could stand at a point. */
  boolean fits(Vec2 point) {
    double radius = situation.spec().radius();
    for (List<Robot> team : List.of(situation.world().ours(), situation.opponents())) {
      for (Robot other : team) {
        if (!other.equals(robot)
            && other.velocity().linear().length() < STAYING
            && other.position().distanceTo(point) < 2 * radius + MARGIN) {
          return false;
        }
      }
    }
    return closed.stream().allMatch(area -> area.distanceTo(point) > radius + MARGIN);
  }

  /** Returns the unit vector along which to draw the ball, if there is no room to turn about it. */
  Optional<Vec2> wayToTurn(double turn) {
    Vec2 at = robot.position();
    Vec2 away =
        situation
            .nearestOpponent(at, CROWDED)
            .map(opponent -> at.minus(opponent.position()).withLength(1))
            .orElse(Vec2.ZERO);
    for (Robot mate : situation.world().ours()) {
      if (mate.id() != robot.id() && mate.position().distanceTo(at) < MATE_CROWDED) {
        away = away.plus(at.minus(mate.position()).withLength(1));
      }
    }
    Vec2 ball = situation.ball().position();
    double reach = situation.spec().radius() + MARGIN;
    for (Rectangle area : closed) {
      Vec2 half = ball.plus(at.minus(ball).rotated(Rotation.of(turn / 2)));
      Vec2 end = ball.plus(at.minus(ball).rotated(Rotation.of(turn)));
      if (Math.min(area.distanceTo(half), area.distanceTo(end)) < reach) {
        away = away.plus(at.minus(area.clamp(at)).withLength(1));
      }
    }
    return away.length() > MARGIN ? Optional.of(away.withLength(1)) : Optional.empty();
  }
}
