package org.pitchwork.ui.field;

import java.util.List;
import org.eclipse.swt.SWT;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.session.Words;

/** Paints the robots and the ball. Seen from afar they are a little larger than life. */
final class Players {
  static final int BALL = 0xFFFF8A2A;

  private static final float LEAST_ROBOT = 8.5f;
  private static final float LEAST_BALL = 3.5f;
  private static final float HALF_MOUTH_DEGREES = 42;

  /** Seconds unseen after which a robot or the ball is painted faintly. */
  private static final double LOST = 0.3;

  private Players() {}

  static int colour(TeamColor team) {
    return 0xFF000000 | Tone.of(team).rgb(true);
  }

  /** Returns a robot's radius on the screen. */
  static float radius(Lens lens, RobotSpec spec) {
    return Math.max(LEAST_ROBOT, lens.length(spec.radius()));
  }

  static void robots(Pen pen, List<Robot> robots, float radius, Look look) {
    for (Robot robot : robots) {
      Vec2 at = robot.position();
      float heading = pen.lens.degrees(robot.pose().heading());
      pen.ink(faded(colour(robot.team()), robot.unseenFor()));
      pen.fill(
          path ->
              pen.arc(
                  path, at, radius, heading + HALF_MOUTH_DEGREES, 360 - 2 * HALF_MOUTH_DEGREES));
      double metres = radius / Math.abs(pen.lens.scale());
      double mouth = Math.toRadians(HALF_MOUTH_DEGREES);
      var corner = new Vec2(metres * Math.cos(mouth), metres * Math.sin(mouth));
      pen.ink(robot.touchesBall() ? BALL : 0xFFFFFFFF).width(Math.max(2, radius / 8));
      pen.stroke(
          path ->
              pen.line(
                  path,
                  List.of(
                      robot.pose().toField(corner),
                      robot.pose().toField(new Vec2(corner.x(), -corner.y())))));
    }
    pen.gc.setFont(look.font(radius > 24 ? 2 : radius > 12 ? 1.2 : 0.8, SWT.BOLD));
    pen.ink(0xFF0E1420);
    for (Robot robot : robots) {
      pen.text(
          String.valueOf(robot.id()),
          robot.pose().toField(new Vec2(-1 / Math.abs(pen.lens.scale()), 0)),
          0);
    }
  }

  static void ball(Pen pen, Ball ball, Look look) {
    float radius = Math.max(LEAST_BALL, pen.lens.length(Ball.RADIUS));
    float lifted = radius * (float) (1 + Math.min(2, 1.5 * ball.height()));
    pen.ink(0x70FF8A2A).width(1.2f).stroke(path -> pen.dot(path, ball.position(), lifted + 6));
    pen.ink(faded(BALL, ball.unseenFor())).fill(path -> pen.dot(path, ball.position(), lifted));
    if (ball.height() > 0.02) {
      pen.gc.setFont(look.small());
      pen.text(Words.fixed(ball.height(), 2) + " m", ball.position(), -lifted - 14);
    }
  }

  /** Paints where the ball will come to rest and, if it flies, where it will land. */
  static void ballPath(Pen pen, Ball ball, Field field) {
    if (ball.speed() > 0.1) {
      Vec2 rest = upToWall(ball.position(), ball.restingPoint(), field);
      pen.ink(0xA0FF8A2A)
          .width(1.5f)
          .stroke(path -> pen.line(path, List.of(ball.position(), rest)));
      pen.stroke(path -> pen.dot(path, rest, 3));
      if (ball.isFlying()) {
        pen.stroke(path -> pen.dot(path, ball.after(ball.timeToLand()).position(), 6));
      }
    }
  }

  private static Vec2 upToWall(Vec2 from, Vec2 to, Field field) {
    Vec2 inside = field.walls().clamp(to);
    double shareX = inside.x() == to.x() ? 1 : (inside.x() - from.x()) / (to.x() - from.x());
    double shareY = inside.y() == to.y() ? 1 : (inside.y() - from.y()) / (to.y() - from.y());
    return from.interpolate(to, Math.max(0, Math.min(1, Math.min(shareX, shareY))));
  }

  private static int faded(int argb, double unseenFor) {
    return unseenFor > LOST ? argb & 0x70FFFFFF : argb;
  }
}
