package org.pitchwork.soccer.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.behaviour.Team;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.World;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.ArrivalTime;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tree.NodeContext;

/** This cycle's world, with the facts that many nodes need worked out once. */
public final class Situation {
  /** Below this many m/s a ball is played as if it lay still. */
  public static final double SLOW_BALL = 0.6;

  private static final Ball NO_BALL = Ball.restingAt(Vec2.ZERO);
  private static final double THREAT_HORIZON = 1.5;
  private static final double LOOK_AHEAD = 0.1;
  private static final double STUCK_WITHIN = 0.5;
  private static final double SHOT = 3.3;
  private static final double SLACK = 0.05;
  private static final double AT_HAND = 0.15;
  private static final double HOLDING_GAP = 0.025;

  private final Team team;
  private final Equipment equipment;
  private final Style style;
  private final Touch touch;
  private final Passes passes = new Passes(this);

  private final @Nullable Interception[] interceptions = new Interception[Robot.ID_COUNT];

  /** By id, whether a robot has shown that it has a ball sensor. */
  private final boolean[] sensed = new boolean[Robot.ID_COUNT];

  private @Nullable BallPath path;
  private @Nullable Interception theirs;
  private @Nullable Robot theirFirst;
  private double pathTime;
  private Vec2 stuckAt = Vec2.ZERO;
  private double stuckSince;

  public Situation(Team team, Settings settings) {
    equipment = Equipment.of(settings);
    style = Style.of(settings);
    this.team = team;
    touch = new Touch(equipment.slip(), style.widestTouch());
  }

  /** Returns the one that all nodes of a tree share. */
  public static Situation of(NodeContext context) {
    Team team = context.service(Team.class);
    return context.shared(Situation.class, () -> new Situation(team, context.settings()));
  }

  public Team team() {
    return team;
  }

  public Equipment equipment() {
    return equipment;
  }

  public Style style() {
    return style;
  }

  public Passes passes() {
    return passes;
  }

  public Touch touch() {
    return touch;
  }

  public World world() {
    return team.world();
  }

  public double time() {
    return world().time();
  }

  public Field field() {
    return world().field();
  }

  public GameState game() {
    return world().game();
  }

  public List<Robot> opponents() {
    return world().theirs();
  }

  /** Returns the build of our robots, which is also our best guess at the opponents'. */
  public RobotSpec spec() {
    return team.robot();
  }

  /**
   * Returns the ball; while none has been seen, the team lines up as for one on the centre spot.
   */
  public Ball ball() {
    Ball ball = world().ball().orElse(NO_BALL);
    if (ball.unseenFor() == 0 || ball.isFlying() || field().walls().contains(ball.position())) {
      return ball;
    }
    // A tracker may let a ball that it does not see roll through a wall.
    Vec2 atWall = field().walls().grown(-Ball.RADIUS).clamp(ball.position());
    return new Ball(atWall, Vec2.ZERO, 0, 0, 0, ball.model(), ball.unseenFor());
  }

  public boolean isKeeper(Robot ours) {
    return ours.id() == game().us().keeper();
  }

  /** Tells whether a pass may be played to a robot of ours, which must stop it and play it on. */
  public boolean takesPasses(Robot ours) {
    return !isKeeper(ours) && !world().handicaps().containsKey(ours.id());
  }

  /** Returns the metres between the centres of a robot and of a ball that touches its kicker. */
  public double contactDistance() {
    return spec().kickerDistance() + Ball.RADIUS;
  }

  /** Returns the seconds until a robot can stand at a point. */
  public double arrival(Robot robot, Vec2 point) {
    return ArrivalTime.toStand(robot.position(), robot.velocity().linear(), point, spec().limits());
  }

  /** Returns where a robot would come to stand if it braked now. */
  public Vec2 stoppingPoint(Robot robot) {
    Vec2 velocity = robot.velocity().linear();
    return robot
        .position()
        .plus(velocity.times(velocity.length() / (2 * spec().limits().braking())));
  }

  /** Returns the seconds until a robot of ours is ready for a pass between two points. */
  public double timeToReceive(Robot ours, Vec2 origin, Vec2 target) {
    return arrival(ours, target.towards(origin, -contactDistance())) + SLACK;
  }

  /** Returns the seconds until an opponent can be at a ball that is held at a point. */
  public double pressureIn(Vec2 point) {
    double first = Double.POSITIVE_INFINITY;
    for (Robot opponent : opponents()) {
      first =
          Math.min(
              first,
              ArrivalTime.toPass(
                  opponent.position(),
                  opponent.velocity().linear(),
                  point,
                  2 * spec().radius(),
                  spec().limits()));
    }
    return first;
  }

  /** Returns where one of our robots can first meet the ball. */
  public Interception interception(Robot ours) {
    BallPath way = path();
    Interception known = interceptions[ours.id()];
    if (known == null) {
      known = meeting(way, ours);
      interceptions[ours.id()] = known;
    }
    return known;
  }

  /** Returns the first meeting of an opponent with the ball; its time is infinite without any. */
  public Interception theirInterception() {
    BallPath way = path();
    if (theirs == null) {
      theirs = new Interception(ball().position(), Double.POSITIVE_INFINITY);
      theirFirst = null;
      for (Robot opponent : opponents()) {
        Interception meeting = meeting(way, opponent);
        if (meeting.time() < theirs.time()) {
          theirs = meeting;
          theirFirst = opponent;
        }
      }
    }
    return theirs;
  }

  /** Returns the opponent that can be first at the ball. */
  public Optional<Robot> theirFirst() {
    theirInterception();
    return Optional.ofNullable(theirFirst);
  }

  /** Returns the opponent that has the ball at its kicker. */
  public Optional<Robot> theirHolder() {
    return theirFirst().filter(this::holdsBall);
  }

  /** Tells whether the ball is on its way to the opponent that can be first at it. */
  public boolean isTheirPass() {
    return passes.underWay().isEmpty() && theirFirst().filter(this::ballComesTo).isPresent();
  }

  /** Returns where the first opponent will play the ball: it need not run to meet a pass. */
  public Vec2 theirTouch() {
    Vec2 first = theirInterception().point();
    Robot opponent = theirFirst;
    return opponent != null && ballComesTo(opponent)
        ? laterOf(first, stoppingPoint(opponent))
        : first;
  }

  /**
   * Returns the point of the ball's way that is nearest to a place, but not before {@code first}.
   */
  private Vec2 laterOf(Vec2 first, Vec2 place) {
    return new Segment(first, ball().restingPoint()).nearestTo(place);
  }

  /** Returns the first meeting of a robot of ours with the ball, in the same way. */
  Interception ourInterception() {
    var first = new Interception(ball().position(), Double.POSITIVE_INFINITY);
    for (Robot robot : world().players()) {
      first = interception(robot).time() < first.time() ? interception(robot) : first;
    }
    return first;
  }

  /**
   * Returns the seconds until a robot of ours is at the ball, or at the opponent that got it first.
   */
  public double timeToPlay(Robot ours) {
    Interception first = theirInterception();
    double time = interception(ours).time();
    return time <= first.time()
        ? time
        : first.time()
            + arrival(ours, first.point().towards(field().ourGoal(), 2 * spec().radius()));
  }

  /** Returns the seconds for which the ball has stayed in one place in open play. */
  public double stuckFor() {
    if (ball().position().distanceTo(stuckAt) > STUCK_WITHIN) {
      stuckAt = ball().position();
      stuckSince = time();
    }
    return time() - Math.max(stuckSince, game().since());
  }

  /** Returns the opponent nearest to a point, if one is within so many metres. */
  public Optional<Robot> nearestOpponent(Vec2 point, double within) {
    return opponents().stream()
        .filter(robot -> robot.position().distanceTo(point) < within)
        .min(Comparator.comparingDouble(robot -> robot.position().distanceTo(point)));
  }

  /**
   * Returns where a robot of ours will play the ball. A pass is waited for where it was aimed,
   * unless the robot cannot be there in time or an opponent would be first.
   */
  public Vec2 kickPoint(Robot ours) {
    Vec2 first = interception(ours).point();
    if (!ballComesTo(ours)) {
      return first;
    }
    Ball ball = ball();
    Vec2 kicker = stoppingPoint(ours).plus(Vec2.polar(contactDistance(), ours.pose().heading()));
    var way = new Segment(ball.position(), ball.restingPoint());
    Vec2 aimed =
        passes
            .underWay()
            .filter(pass -> pass.receiver() == ours.id())
            .map(pass -> way.nearestTo(pass.target()))
            .orElse(null);
    if (aimed != null && aimed.distanceTo(kicker) > AT_HAND) {
      double time = ball.timeToTravel(ball.position().distanceTo(aimed));
      if (timeToReceive(ours, ball.position(), aimed) < time + 2 * SLACK
          && time < theirInterception().time() + SLACK) {
        return aimed;
      }
    }
    Vec2 nearest = way.nearestTo(kicker);
    boolean tooEarly =
        nearest.distanceTo(kicker) > AT_HAND
            && ball.position().distanceTo(first) > ball.position().distanceTo(nearest);
    return tooEarly ? first : nearest;
  }

  /** Returns where the ball is being placed, or else where it is. */
  public Vec2 restartPoint() {
    return game().placementTarget().orElse(ball().position());
  }

  /** Returns where we will next play the ball. */
  public Vec2 nextTouch() {
    return game().placementTarget().orElseGet(() -> ourInterception().point());
  }

  /** Returns from where the next shot at our goal may come. */
  public Vec2 threat() {
    if (game().placementTarget().isPresent()) {
      return game().placementTarget().get();
    }
    // A ball that they will not get soon is watched where it is about to be.
    return theirInterception().time() < THREAT_HORIZON && !isShotAtOurGoal()
        ? theirTouch()
        : ball().after(LOOK_AHEAD).position();
  }

  /** Tells whether the ball is fast and makes for our goal, or close by it. */
  public boolean isShotAtOurGoal() {
    Vec2 way = field().ourGoal().minus(ball().position());
    Vec2 ahead = ball().velocity().withLength(1);
    return ball().speed() > SHOT
        && way.dot(ahead) > 0
        && Math.abs(way.cross(ahead)) < field().goalWidth() * 0.7;
  }

  private Interception meeting(BallPath way, Robot robot) {
    return holdsBall(robot)
        ? new Interception(ball().position(), 0)
        : way.interception(robot, spec().limits(), SLACK);
  }

  /** Tells whether the ball lies at a robot's kicker, by its sensor or else by sight. */
  public boolean holdsBall(Robot robot) {
    Ball ball = ball();
    Vec2 local = robot.pose().toLocal(ball.position());
    return robot.touchesBall()
        || (local.x() > 0
            && local.x() < contactDistance() + HOLDING_GAP
            && Math.abs(local.y()) < spec().kickerWidth() / 2
            && ball.velocity().distanceTo(robot.velocity().linear()) < 1);
  }

  /**
   * Tells whether the dribbler of a robot of ours has the ball, which sight alone cannot be sure
   * of.
   */
  public boolean grips(Robot ours) {
    sensed[ours.id()] |= ours.touchesBall();
    return sensed[ours.id()]
        ? ours.touchesBall()
        : holdsBall(ours)
            && ours.position().distanceTo(ball().position()) < contactDistance() + HOLDING_GAP / 5;
  }

  /** Tells whether the ball is slow, and will stay in an area. */
  public boolean ballRestsIn(Rectangle area) {
    Ball ball = ball();
    return ball.speed() < SLOW_BALL
        && area.contains(ball.position())
        && area.contains(ball.restingPoint());
  }

  /** Tells whether the ball rolls or flies towards a robot, so that it must be stopped first. */
  public boolean ballComesTo(Robot robot) {
    Ball ball = ball();
    Vec2 way = robot.position().minus(ball.position());
    return ball.speed() > SLOW_BALL
        && !holdsBall(robot)
        && way.dot(ball.velocity()) > 0.4 * way.length() * ball.speed();
  }

  private BallPath path() {
    if (path == null || pathTime != time()) {
      path = new BallPath(ball(), field());
      pathTime = time();
      Arrays.fill(interceptions, null);
      theirs = null;
      touch.watch(ball(), pressureIn(ball().position()) == 0, time());
    }
    return path;
  }
}
