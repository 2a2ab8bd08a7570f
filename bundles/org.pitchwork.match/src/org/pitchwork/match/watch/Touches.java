package org.pitchwork.match.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Touch;

/** Works out who touched the ball: it lies at a robot, or it has changed its course at one. */
final class Touches {
  private static final RobotSpec ROBOT = RobotSpec.SSL;
  private static final double HULL = ROBOT.radius() + Ball.RADIUS;
  private static final double ROBOT_HEIGHT = 0.15;

  /** Metres from the hull within which a robot explains a change of course, and holds the ball. */
  private static final double DEFLECTING = 0.03;

  private static final double HOLDING = 0.008;

  /** m/s; a ball that is slower than this against a robot's face is being held. */
  private static final double HELD = 0.6;

  /** A change of velocity that noise does not explain: in m/s, and as a share of the speed. */
  private static final double JOLT = 0.3;

  private static final double JOLT_SHARE = 0.06;

  /** Seconds by which the tracker may notice a change late, and in which it then settles. */
  private static final double LATE = 0.04;

  private static final double SETTLING = 0.11;
  private static final double LONGEST_HIDDEN = 0.25;

  /** A kick sends the ball off by this many m/s more than the share that a face gives back. */
  private static final double SOFTEST_KICK = 0.7;

  private static final double REBOUND = 0.5;

  /** m/s; a slower ball may as well have slipped from a dribbler. */
  private static final double SLOWEST_KICK = 1.1;

  /** Bounds the glimpses of a settling, should vision's clock stand still. */
  private static final int MOST_SETTLING = 12;

  /** A speed is measured by this many glimpses. With fewer, it gets the benefit of the doubt. */
  private static final int MEASURED = 5;

  private static final double FASTEST_UNMEASURED = 6.4;

  private @Nullable Touch kick;
  private double kickedAt;

  /** Returns the touches in the present glimpse. */
  List<Touch> in(Hindsight view) {
    var touches = new ArrayList<Touch>(0);
    Glimpse now = view.at(0);
    Ball ball = now.ball();
    Robot sudden = striker(view, 0);
    Robot striker = sudden == null ? launcher(view) : sudden;
    for (Robot robot : now.robots()) {
      boolean justKicked = kick != null && kick.isBy(robot) && now.captured() - kickedAt < SETTLING;
      if (!justKicked && !robot.equals(striker) && holds(robot, ball)) {
        touches.add(
            new Touch(robot.team(), robot.id(), ball.position(), false, ball.velocity(), 0));
      }
    }
    if (striker != null
        && !(kick != null && kick.isBy(striker) && now.captured() - kickedAt < SETTLING)) {
      touches.add(strike(view, striker, sudden == null));
    }
    return touches;
  }

  private static boolean faces(Robot robot, Vec2 way) {
    return Math.abs(robot.pose().heading().turnTo(way.direction())) < Math.PI / 6;
  }

  private static boolean holds(Robot robot, Ball ball) {
    if (ball.height() > Ball.RADIUS || robot.position().distanceTo(ball.position()) > HULL) {
      return false;
    }
    Vec2 local = robot.pose().toLocal(ball.position());
    return local.x() < ROBOT.kickerDistance() + Ball.RADIUS + HOLDING
        && ball.velocity().distanceTo(robot.velocity().linear()) < HELD;
  }

  /** Returns the robot at which the ball changed its course, that many glimpses from now. */
  private static @Nullable Robot striker(Hindsight view, int offset) {
    Glimpse before = view.at(offset - 1);
    Glimpse now = view.at(offset);
    Ball expected = before.ballAt(now);
    Ball ball = now.ball();
    double jolt = ball.velocity().distanceTo(expected.velocity());
    if (jolt < JOLT + JOLT_SHARE * expected.speed()
        || Math.min(ball.height(), before.ball().height()) > ROBOT_HEIGHT) {
      return null;
    }
    var coming = new Segment(before.ball().position(), expected.position());
    Segment going = wayBack(before, now);
    Robot best = null;
    double least = HULL + DEFLECTING;
    for (Robot robot : now.robots()) {
      Vec2 centre = robot.position();
      double distance = Math.min(coming.distanceTo(centre), going.distanceTo(centre));
      // A robot can only push the ball away from itself, or hold it back.
      Vec2 push = ball.velocity().minus(expected.velocity());
      boolean towards = push.dot(going.nearestTo(centre).minus(centre)) < 0;
      distance += towards ? DEFLECTING : 0;
      // In a duel, the ball was sent by the one that faces its way.
      distance -= distance < HULL && faces(robot, push) ? HULL / 2 : 0;
      if (distance < least) {
        least = distance;
        best = robot;
      }
    }
    return best;
  }

  /** Returns the robot from whose face a slow ball now gathers speed, as a soft chip seems to. */
  private static @Nullable Robot launcher(Hindsight view) {
    Ball ball = view.at(0).ball();
    Ball later = view.at(2 * MEASURED).ball();
    if (ball.speed() > HELD || view.at(2).ball().speed() < ball.speed() + JOLT / 2) {
      return null;
    }
    for (Robot robot : view.at(0).robots()) {
      Robot then = view.at(2 * MEASURED).find(robot);
      Vec2 away = later.velocity().minus(then.velocity().linear());
      if (robot.position().distanceTo(ball.position()) < HULL
          && away.dot(Vec2.polar(1, robot.pose().heading())) > SOFTEST_KICK
          && IntStream.range(0, 2 * MEASURED).allMatch(i -> jolt(view, i + 1) < SLOWEST_KICK)) {
        return robot;
      }
    }
    return null;
  }

  private static double jolt(Hindsight view, int offset) {
    return view.at(offset).ball().velocity().distanceTo(view.at(offset - 1).ball().velocity());
  }

  /** Returns the stretch of its new course that the ball may have covered unnoticed. */
  private static Segment wayBack(Glimpse before, Glimpse now) {
    double unnoticed = Math.min(LONGEST_HIDDEN, before.ball().unseenFor() + LATE);
    Ball ball = now.ball();
    return new Segment(ball.position().minus(ball.velocity().times(unnoticed)), ball.position());
  }

  private Touch strike(Hindsight view, Robot robot, boolean gradual) {
    Glimpse now = view.at(0);
    Ball leaving = gradual ? view.at(2 * MEASURED).ball() : leaving(view, robot);
    Vec2 ahead = Vec2.polar(1, robot.pose().heading());
    Vec2 own = robot.velocity().linear();
    // A ball that has only just been kicked is faster than the tracker knows.
    boolean blocks = kick != null && now.captured() - kickedAt < SETTLING;
    Vec2 coming = kick != null && blocks ? kick.leaving() : view.at(-2).ball().velocity();
    double closing = Math.max(0, own.minus(coming).dot(ahead));
    double parting =
        Math.hypot(Math.max(0, leaving.velocity().minus(own).dot(ahead)), leaving.climb());
    boolean fromFace = faces(robot, leaving.velocity()) && !view.at(-2).ball().isFlying();
    boolean kicked =
        !blocks
            && fromFace
            && Math.hypot(leaving.speed(), leaving.climb()) > SLOWEST_KICK
            && parting > SOFTEST_KICK + REBOUND * closing;
    Vec2 spot =
        kicked
            ? robot.pose().toField(new Vec2(ROBOT.kickerDistance() + Ball.RADIUS, 0))
            : wayBack(view.at(-1), now).nearestTo(robot.position());
    // A robot that follows through has left the spot, which the ball had not a moment ago.
    spot = kicked && view.at(-2).ball().speed() < HELD ? view.at(-2).ball().position() : spot;
    var touch =
        new Touch(robot.team(), robot.id(), spot, kicked, leaving.velocity(), leaving.climb());
    if (kicked) {
      kick = touch;
      kickedAt = now.captured();
    }
    return touch;
  }

  /**
   * Returns the ball as it left, from the last glimpse of its settling that no other robot spoils.
   */
  private static Ball leaving(Hindsight view, Robot robot) {
    Glimpse now = view.at(0);
    Glimpse last = now;
    int seen = 0;
    for (int i = 1; i < MOST_SETTLING && view.at(i).captured() - now.captured() < SETTLING; i++) {
      Robot other = striker(view, i);
      if (other != null && (other.team() != robot.team() || other.id() != robot.id())) {
        break;
      }
      last = view.at(i);
      seen += last.ball().unseenFor() == 0 ? 1 : 0;
    }
    Ball ball = last.ball();
    double ago = last.captured() - now.captured();
    double slowing =
        !ball.isFlying() && ball.speed() > ball.rollingSpeed() ? ball.model().sliding() : 0;
    double speed = ball.speed() + slowing * ago;
    double climb = ball.isFlying() ? Math.max(0, ball.climb() + Ball.GRAVITY * ago) : 0;
    double share =
        seen < MEASURED - 1 ? Math.min(1, FASTEST_UNMEASURED / Math.hypot(speed, climb)) : 1;
    return ball.kicked(ball.velocity().withLength(speed * share), climb * share);
  }
}
