package org.pitchwork.sim.referee;

import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.settings.Division;

/** The field as the referee sees it: who plays which way, and where restarts are taken. */
final class Pitch {
  static final double ROBOT_RADIUS = RobotSpec.SSL.radius();

  /** The metres that robots keep from the ball in a stoppage. */
  static final double ROOM = 0.5;

  private static final double FROM_LINES = 0.2;
  private static final double FROM_DEFENSE_AREA = 1;

  /** Metres from the boards; see {@link #isParked}. */
  private static final double SUBSTITUTION_AREA = 0.3;

  final Division division;
  Field field;
  TeamColor positiveHalf = TeamColor.YELLOW;

  Pitch(Division division, Field field) {
    this.division = division;
    this.field = field;
  }

  /** Returns the metres from a robot's edge to the ball's. */
  static double gap(Robot robot, Vec2 ball) {
    return robot.position().distanceTo(ball) - ROBOT_RADIUS - Ball.RADIUS;
  }

  /** Returns the sign of x at a team's own goal. */
  double side(TeamColor team) {
    return team == positiveHalf ? 1 : -1;
  }

  /** Returns the team whose half a point is in. */
  TeamColor halfOf(Vec2 point) {
    return point.x() > 0 ? positiveHalf : positiveHalf.opponent();
  }

  Rectangle defenseArea(TeamColor team) {
    return team == positiveHalf ? field.theirDefenseArea() : field.ourDefenseArea();
  }

  /** Tells whether a robot is wholly in Division A's substitution area behind its own goal line. */
  boolean isParked(Robot robot) {
    double depth = side(robot.team()) * robot.position().x() - ROBOT_RADIUS;
    return division == Division.A
        && depth >= Math.max(field.length() / 2, field.walls().maxX() - SUBSTITUTION_AREA);
  }

  /** Tells whether any part of the ball is within the lines. */
  boolean holds(Vec2 ball) {
    return Math.abs(ball.x()) <= field.length() / 2 + Ball.RADIUS
        && Math.abs(ball.y()) <= field.width() / 2 + Ball.RADIUS;
  }

  /** Returns the nearest spot at which a free kick may be taken. */
  Vec2 freeKickSpot(Vec2 point) {
    Rectangle inside = field.playingArea().grown(-FROM_LINES);
    Vec2 spot = inside.clamp(point);
    // Stretched behind the goal line, so that the way out never leads off the field.
    Rectangle area =
        Rectangle.around(
            new Vec2(Math.copySign(field.length() / 2, spot.x()), 0),
            2 * field.defenseDepth(),
            field.defenseWidth());
    return inside.clamp(area.pushOut(spot, FROM_DEFENSE_AREA));
  }

  /** Returns the spot of a team's goal kick, on the side of the field where {@code ball} is. */
  Vec2 goalKickSpot(TeamColor team, Vec2 ball) {
    return byTouchLine(side(team) * (field.length() / 2 - 1), ball);
  }

  Vec2 cornerSpot(Vec2 ball) {
    return byTouchLine(Math.copySign(field.length() / 2 - FROM_LINES, ball.x()), ball);
  }

  Vec2 penaltyMark(TeamColor taker) {
    return new Vec2(side(taker) * (division.penaltyDistance() - field.length() / 2), 0);
  }

  /** Tells whether robots can get at a ball: it is neither beyond the boards nor in a goal. */
  boolean isReachable(Vec2 ball) {
    return field.walls().contains(ball)
        && (Math.abs(ball.x()) < field.length() / 2
            || Math.abs(ball.y()) > field.goalWidth() / 2 + ROBOT_RADIUS);
  }

  private Vec2 byTouchLine(double x, Vec2 ball) {
    return new Vec2(x, Math.copySign(field.width() / 2 - FROM_LINES, ball.y()));
  }
}
