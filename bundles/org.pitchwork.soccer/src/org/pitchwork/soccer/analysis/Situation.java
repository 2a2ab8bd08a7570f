package org.pitchwork.soccer.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.api.behaviour.Team;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.World;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.ArrivalTime;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tree.NodeContext;

/** This cycle's world, with the facts that many nodes need worked out once. */
public final class Situation {
  /** Below this many m/s a ball is played as if it lay still. */
  public static final double SLOW_BALL = 0.6;

  private static final Ball NO_BALL = Ball.restingAt(Vec2.ZERO);
  private static final double STUCK_WITHIN = 0.5;
  private static final double MOMENT = 0.05;
  private static final double SHOT = 3.3;
  private static final double HOLDING_GAP = 0.025;

  /** In m/s²; a weaker dribbler is of no use. */
  private static final double LEAST_GRIP = 0.5;

  private final Team team;
  private final Equipment equipment;
  private final Style style;
  private final Touch touch;
  private final Race race = new Race(this);
  private final Passes passes = new Passes(this);

  private final Grip[] grips =
      Stream.generate(Grip::new).limit(Robot.ID_COUNT).toArray(Grip[]::new);

  private Vec2 stuckAt = Vec2.ZERO;
  private double stuckSince;
  private double armedAt = Double.NEGATIVE_INFINITY;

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

  public Race race() {
    return race;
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
    return arrival(ours, target.towards(origin, -contactDistance())) + style.runSlack();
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

  /** Returns where the ball is being placed, or else where it is. */
  public Vec2 restartPoint() {
    return game().placementTarget().orElse(ball().position());
  }

  /** Tells whether the ball is fast and makes for our goal, or close by it. */
  public boolean isShotAtOurGoal() {
    Vec2 way = field().ourGoal().minus(ball().position());
    Vec2 ahead = ball().velocity().withLength(1);
    return ball().speed() > SHOT
        && way.dot(ahead) > 0
        && Math.abs(way.cross(ahead)) < field().goalWidth() * 0.7;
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

  /** Tells whether the dribbler of a robot of ours has the ball. */
  public boolean grips(Robot ours) {
    return grips[ours.id()].follow(holdsBall(ours), ours.touchesBall(), time());
  }

  /** Notes that a kicker is armed for a ball that is about to be struck. */
  public void noteArmed() {
    armedAt = time();
  }

  /** Tells whether that was so a moment ago. */
  boolean isStriking() {
    return time() - armedAt < MOMENT;
  }

  /** Tells whether a robot of ours can turn with the ball. */
  public boolean canDribble(Robot ours) {
    return equipment.grip() >= LEAST_GRIP && !world().has(ours.id(), Handicap.NO_DRIBBLER);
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
}
