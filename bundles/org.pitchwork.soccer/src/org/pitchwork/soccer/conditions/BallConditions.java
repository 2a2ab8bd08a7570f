package org.pitchwork.soccer.conditions;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.soccer.analysis.GoalCover;
import org.pitchwork.soccer.analysis.Passes;
import org.pitchwork.soccer.analysis.Possession;
import org.pitchwork.soccer.analysis.Situation;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.soccer.roles.Roles;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** The questions about the ball. */
public final class BallConditions {
  private static final Port<Double> SECONDS =
      Port.input("seconds", PortType.DOUBLE, "The lead; a negative one is a lag.");

  private static final Port<Double> STUCK_FOR =
      Port.input("seconds", PortType.DOUBLE, "For how long, in this phase of the game.");
  private static final Port<Double> WITHIN =
      Port.input(
              "within",
              PortType.DOUBLE,
              "Metres from the robot's centre within which it must pass.")
          .optional();

  private static final Port<Double> X =
      Port.input("x", PortType.DOUBLE, "From -1 (our goal line) to 1 (theirs).");

  public static final List<NodeType> TYPES =
      List.of(
          NodeType.condition(
              "BallSeen",
              "Whether a ball has been seen.",
              context -> ask(context, situation -> situation.world().ball().isPresent())),
          NodeType.condition(
              "BallOutOfPlay",
              "Whether the ball is well outside the lines.",
              context -> ask(context, BallConditions::isOut)),
          NodeType.condition(
              "BallRestsInOurArea",
              "Whether the ball is slow and will stay where only our keeper can play it.",
              context -> ask(context, GoalCover::isKeepersBall)),
          NodeType.condition(
              "BallRestsInTheirArea",
              "Whether the ball is slow and will stay where only their keeper can play it.",
              context ->
                  ask(
                      context,
                      situation ->
                          situation.ballRestsIn(
                              situation
                                  .field()
                                  .theirDefenseArea()
                                  .grown(situation.spec().radius() / 2)))),
          NodeType.condition(
              "BallBeyond",
              "Whether the ball, or where it is being placed, is further up the field than this.",
              BallConditions::beyond,
              X),
          NodeType.condition(
              "BallPlaced", "Whether the ball is where the referee wants it.", Placed::new),
          NodeType.condition(
              "BallComes",
              "Whether the ball rolls or flies towards the robot.",
              BallConditions::comes,
              Ports.ROBOT,
              WITHIN),
          NodeType.condition(
              "ShotAtOurGoal",
              "Whether the ball is fast and makes for our goal.",
              context -> ask(context, Situation::isShotAtOurGoal)),
          NodeType.condition(
              "TheirPassUnderWay",
              "Whether the ball rolls or flies to an opponent, and is no pass of ours.",
              context -> ask(context, situation -> situation.race().isTheirPass())),
          NodeType.condition(
              "HoldsBall",
              "Whether the ball is at the robot's kicker, by its sensor or by sight.",
              context -> askOfRobot(context, Situation::holdsBall),
              Ports.ROBOT),
          NodeType.condition(
              "BallStuck",
              "Whether the ball has stayed within half a metre for a while.",
              BallConditions::stuck,
              STUCK_FOR),
          NodeType.condition(
              "WeControlBall",
              "Whether the ball is ours. The answer stands until the other side is clearly ahead.",
              BallConditions::ours),
          NodeType.condition(
              "FirstToBall",
              "Whether the robot gets to the ball with at least this lead over every opponent.",
              First::new,
              Ports.ROBOT,
              SECONDS),
          NodeType.condition(
              "PassUnderWay",
              "Whether the ball of a pass is on its way to the receiver.",
              BallConditions::underWay,
              Ports.FOUND_RECEIVER));

  private static final double WELL_OUTSIDE = 0.12;

  private BallConditions() {}

  private static Node ask(NodeContext context, Predicate<Situation> question) {
    Situation situation = Situation.of(context);
    return () -> Answer.of(question.test(situation));
  }

  private static Node askOfRobot(NodeContext context, BiPredicate<Situation, Robot> question) {
    return new RobotNode(context) {
      @Override
      protected Status play(Robot robot) {
        return Answer.of(question.test(situation, robot));
      }
    };
  }

  private static Node comes(NodeContext context) {
    Input<Double> within = context.input(WITHIN);
    return askOfRobot(
        context,
        (situation, robot) ->
            situation.ballComesTo(robot)
                && within
                    .find()
                    .map(
                        most ->
                            situation.race().kickPoint(robot).distanceTo(robot.position()) <= most)
                    .orElse(true));
  }

  private static Node stuck(NodeContext context) {
    Input<Double> seconds = context.input(STUCK_FOR);
    return ask(context, situation -> situation.stuckFor() > seconds.get());
  }

  private static Node beyond(NodeContext context) {
    Input<Double> x = context.input(X);
    return ask(
        context,
        situation -> situation.restartPoint().x() > x.get() * situation.field().length() / 2);
  }

  private static boolean isOut(Situation situation) {
    return situation.field().playingArea().distanceTo(situation.ball().position()) > WELL_OUTSIDE;
  }

  private static Node ours(NodeContext context) {
    Possession possession = Possession.of(context);
    Roles roles = Roles.of(context);
    return () -> Answer.of(possession.isOurs(!roles.isSettling()));
  }

  private static Node underWay(NodeContext context) {
    Passes passes = Situation.of(context).passes();
    Output<Integer> receiver = context.output(Ports.FOUND_RECEIVER);
    return () -> {
      Optional<Passes.Played> pass = passes.underWay();
      pass.ifPresent(played -> receiver.set(played.receiver()));
      return Answer.of(pass.isPresent());
    };
  }

  /** Asks for more than the referee does, and then allows for the ball's settling. */
  private static final class Placed implements Node {
    private static final double ARRIVED = 0.06;
    private static final double STAYED = 0.125;

    private final Situation situation;
    private boolean placed;

    Placed(NodeContext context) {
      situation = Situation.of(context);
    }

    @Override
    public Status tick() {
      Ball ball = situation.ball();
      double off =
          situation
              .game()
              .placementTarget()
              .map(ball.position()::distanceTo)
              .orElse(Double.POSITIVE_INFINITY);
      placed = placed ? off < STAYED : off < ARRIVED && ball.speed() < 0.2;
      return Answer.of(placed);
    }
  }

  private static final class First extends RobotNode {
    private static final double STICKY_SECONDS = 0.1;

    private final Input<Double> seconds;
    private boolean first;

    First(NodeContext context) {
      super(context);
      seconds = context.input(SECONDS);
    }

    @Override
    protected Status play(Robot robot) {
      double lead =
          situation.race().theirInterception().time() - situation.race().interception(robot).time();
      first = lead >= seconds.get() - (first ? STICKY_SECONDS : 0);
      return Answer.of(first);
    }
  }
}
