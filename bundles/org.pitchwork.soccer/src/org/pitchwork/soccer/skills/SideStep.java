package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Kicks;
import org.pitchwork.soccer.analysis.Ramp;
import org.pitchwork.soccer.analysis.Shot;
import org.pitchwork.soccer.analysis.Shots;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** Opens a wall by dribbling along it. */
public final class SideStep extends RobotNode {
  private static final Port<Double> MIN_RATING =
      Port.input("min_rating", PortType.DOUBLE, "The least chance of a goal at which to shoot.")
          .withDefault("0.3");
  private static final Port<Double> RANGE =
      Port.input("range", PortType.DOUBLE, "Metres from their defense area within which to try.")
          .withDefault("1.3");

  public static final NodeType TYPE =
      NodeType.action(
          "SideStep",
          "Runs sideways with the ball before their goal, and shoots when a gap opens. Succeeds when the ball is off; fails without the ball, the room or the range.",
          SideStep::new,
          Ports.ROBOT,
          MIN_RATING,
          RANGE);

  /** Metres that the ball is carried, within what the rules allow. */
  private static final double LONGEST = 0.75;

  private static final double LEAST_RUN = 0.4;
  private static final double SPEED = 2.2;

  /** Radians off the goal within which the robot must face, and off the aim for the kick. */
  private static final double FACING = 0.7;

  private static final double AIM = 0.03;
  private static final double TURN_GAIN = 10;
  private static final double TURN_RATE = 3;

  /** In m/s²; any wall keeps pace with a weaker dribbler. */
  private static final double LEAST_ACCELERATION = 1.5;

  /** Seconds without a run after one that came to nothing. */
  private static final double REST = 1;

  private final Striking striking;
  private final Input<Double> minRating;
  private final Input<Double> range;
  private final Gauge chance;

  /** 1 for the robot's left, -1 for its right. */
  private double side;

  private double aimedAt;
  private double ranAt = Double.NEGATIVE_INFINITY;

  private SideStep(NodeContext context) {
    super(context);
    striking = new Striking(situation);
    minRating = context.input(MIN_RATING);
    range = context.input(RANGE);
    chance = situation.team().gauge("soccer/shot chance", "");
  }

  @Override
  protected Status play(Robot robot) {
    if (striking.isOff(robot)) {
      intend(robot, Intent.stand());
      return Status.SUCCESS;
    }
    Vec2 ball = situation.ball().position();
    Vec2 toGoal = situation.field().theirGoal().minus(ball).withLength(1);
    double left =
        LONGEST - situation.team().dribblingFrom(robot.id()).map(ball::distanceTo).orElse(0.0);
    boolean running = context.status() == Status.RUNNING;
    if (!running) {
      side = situation.time() - ranAt > REST ? sideToGo(robot, ball, toGoal) : 0;
      aimedAt = side * situation.field().goalWidth() / 3;
    }
    if (side == 0 || !situation.holdsBall(robot) || left < (running ? 0 : LEAST_RUN)) {
      return context.fail("there is no way past the wall");
    }
    ranAt = situation.time();
    Shots shots = Shots.from(situation, ball, 0);
    Shot shot = shots.best(aimedAt);
    aimedAt = shot.rating() > minRating.get() / 2 ? shot.target().y() : aimedAt;
    Vec2 way = new Vec2(situation.field().length() / 2, aimedAt).minus(ball);
    Vec2 velocity = robot.velocity().linear();
    Rotation aim = striking.aim(way, velocity, Kicks.SHOT);
    double rate =
        TURN_GAIN * robot.pose().heading().turnTo(aim) + velocity.cross(way) / way.dot(way);
    Intent intent =
        Intent.drive(
                new Twist(
                    toGoal.left().times(side * SPEED).plus(toGoal.times(0.2)),
                    Ramp.within(rate, TURN_RATE)))
            .withAccelerationLimit(situation.equipment().carrying())
            .contesting()
            .withDribble(1);
    double now = shots.chance(aimedAt);
    chance.set(now);
    // At the end of the run, a poor shot is better than letting the ball go.
    boolean on = now > minRating.get() * (left < 0.15 ? 0.3 : 1);
    return intend(robot, on ? striking.armed(intent, robot, aim, Kicks.SHOT, AIM) : intent);
  }

  /** Returns the side on which the run would end with the better shot, or 0 if neither will do. */
  private double sideToGo(Robot robot, Vec2 ball, Vec2 toGoal) {
    Field field = situation.field();
    if (situation.equipment().carrying() < LEAST_ACCELERATION
        || field.theirDefenseArea().distanceTo(ball) > range.get()
        || Math.abs(robot.pose().heading().turnTo(toGoal.direction())) > FACING) {
      return 0;
    }
    double best = 0;
    double most = minRating.get() / 2;
    for (int candidate = -1; candidate <= 1; candidate += 2) {
      Vec2 step = toGoal.left().times(candidate * LONGEST);
      var run = new Segment(robot.position(), robot.position().plus(step));
      boolean free =
          field.theirDefenseArea().distanceTo(run.to()) > 2 * situation.spec().radius()
              && field.playingArea().contains(run.to())
              && situation.opponents().stream()
                  .noneMatch(
                      other ->
                          other.position().minus(run.from()).dot(step) > 0.05
                              && run.distanceTo(other.position()) < 2 * situation.spec().radius());
      double worth =
          Shots.from(situation, ball.plus(step.times(0.6)), 0.3).glance().rating()
              * (1 + 0.5 * robot.velocity().linear().dot(step));
      if (free && worth > most) {
        most = worth;
        best = candidate;
      }
    }
    return best;
  }
}
