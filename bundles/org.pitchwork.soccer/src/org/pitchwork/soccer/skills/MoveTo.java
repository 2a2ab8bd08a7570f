package org.pitchwork.soccer.skills;

import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.behaviour.Progress;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** Drives to a spot. */
public final class MoveTo extends RobotNode {
  private static final Port<Vec2> SPOT =
      Port.input("spot", Ports.POINT, "Where to stand.").withDefault("{spot}");
  private static final Port<Vec2> FACING =
      Port.input("facing", Ports.POINT, "What to look at; the ball if left out.").optional();
  private static final Port<Vec2> PACE =
      Port.input("pace", Ports.POINT, "The m/s of a spot that moves.").optional();
  private static final Port<Double> SPEED =
      Port.input("speed", PortType.DOUBLE, "m/s at most; the robot's own limit if left out.")
          .optional();
  private static final Port<Double> BALL_CLEARANCE =
      Port.input(
              "ball_clearance",
              PortType.DOUBLE,
              "Metres to keep from the ball; 0 lets it hit the robot.")
          .withDefault("0.1");
  private static final Port<Double> TOLERANCE =
      Port.input("tolerance", PortType.DOUBLE, "Metres from the spot that count as there.")
          .withDefault("0.05");
  public static final NodeType TYPE =
      NodeType.action(
          "MoveTo",
          "Drives to a spot, or beside it if that is in the way of a ball placement. Succeeds when"
              + " it is there; fails if there is no path.",
          MoveTo::new,
          Ports.ROBOT,
          SPOT,
          FACING,
          PACE,
          SPEED,
          BALL_CLEARANCE,
          TOLERANCE);

  private static final double PLACEMENT_ROOM = 0.75;
  private static final double PASS_ROOM = 0.25;

  private final Input<Vec2> spot;
  private final Input<Vec2> facing;
  private final Input<Vec2> pace;
  private final Input<Double> speed;
  private final Input<Double> ballClearance;
  private final Input<Double> tolerance;

  private MoveTo(NodeContext context) {
    super(context);
    spot = context.input(SPOT);
    facing = context.input(FACING);
    pace = context.input(PACE);
    speed = context.input(SPEED);
    ballClearance = context.input(BALL_CLEARANCE);
    tolerance = context.input(TOLERANCE);
  }

  @Override
  protected boolean needsBall() {
    return false;
  }

  @Override
  protected Status play(Robot robot) {
    Vec2 ball = situation.ball().position();
    Optional<Capsule> lane =
        situation
            .game()
            .placementTarget()
            .map(to -> new Capsule(new Segment(ball, to), PLACEMENT_ROOM));
    Vec2 goal = lane.isPresent() ? beside(lane.get(), spot.get()) : spot.get();
    Optional<Vec2> wait = waitingSpot(robot, goal);
    Intent intent =
        Intent.follow(
                Pose.facing(wait.orElse(goal), facing.find().orElse(ball)),
                wait.isPresent() ? Vec2.ZERO : pace.find().orElse(Vec2.ZERO))
            .avoidingBall(ballClearance.get());
    intend(robot, speed.find().map(intent::withSpeedLimit).orElse(intent));
    if (robot.position().distanceTo(goal) <= tolerance.get()) {
      return Status.SUCCESS;
    }
    boolean stuck =
        context.status() == Status.RUNNING
            && situation.team().progress(robot.id()) == Progress.NO_PATH;
    return stuck ? context.fail("there is no path") : Status.RUNNING;
  }

  /** Returns where to let a pass of ours go by, if the way to the goal would cross it. */
  private Optional<Vec2> waitingSpot(Robot robot, Vec2 goal) {
    return situation
        .passes()
        .underWay()
        .filter(pass -> pass.receiver() != robot.id() && pass.passer() != robot.id())
        .map(
            pass -> new Capsule(new Segment(situation.ball().position(), pass.target()), PASS_ROOM))
        .filter(lane -> lane.distanceTo(new Segment(robot.position(), goal)) < 0)
        .map(lane -> lane.axis().nearestTo(robot.position()).towards(robot.position(), PASS_ROOM))
        .filter(spot -> spot.distanceTo(situation.stoppingPoint(robot)) < PASS_ROOM * 2);
  }

  /** Takes the far side of the lane if the near one is off the field, where room is short. */
  private Vec2 beside(Capsule lane, Vec2 point) {
    Vec2 near = lane.pushOut(point, 0);
    Vec2 far = near.interpolate(lane.axis().nearestTo(near), 2);
    Rectangle lines = situation.field().playingArea();
    return near.equals(point) || lines.contains(near) || !lines.contains(far) ? near : far;
  }
}
