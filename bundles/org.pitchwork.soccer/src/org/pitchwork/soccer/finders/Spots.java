package org.pitchwork.soccer.finders;

import java.util.List;
import java.util.stream.Stream;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.GoalCover;
import org.pitchwork.soccer.analysis.Ramp;
import org.pitchwork.soccer.analysis.Situation;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** The nodes that find a spot before it is known which robot will go there. */
public final class Spots {
  private static final Port<Double> X =
      Port.input("x", PortType.DOUBLE, "From -1 (our goal line) to 1 (theirs).");
  private static final Port<Double> Y =
      Port.input("y", PortType.DOUBLE, "From -1 (the right touch line) to 1 (the left).");
  private static final Port<Boolean> MIRROR =
      Port.input("mirror", PortType.BOOL, "Whether y = 1 is the touch line on the ball's side.")
          .withDefault("false");
  static final Port<Double> DISTANCE =
      Port.input("distance", PortType.DOUBLE, "Metres from it, centre to centre.");

  public static final List<NodeType> TYPES =
      List.of(
          NodeType.action(
              "FindFieldSpot",
              "Finds a spot by its place on a field of any size.",
              Spots::onField,
              X,
              Y,
              MIRROR,
              Ports.SPOT),
          NodeType.action(
              "FindBlockingSpot",
              "Finds the spot that hides our goal from the ball, or from where it is being placed. Near a corner it blocks the cross.",
              Spots::blocking,
              DISTANCE,
              Ports.SPOT),
          NodeType.action(
              "FindParkingSpot",
              "Finds the free place with that rank in the substitution area behind our goal line. Fails if there is none, as in Division B.",
              Spots::parking,
              Ports.RANK,
              Ports.SPOT),
          NodeType.action(
              "FindPlacementTarget",
              "Finds where the referee wants the ball. Fails outside a ball placement.",
              Spots::placement,
              Ports.FOUND_TARGET));

  /** Metres from the defense area to the first parked robot, and from each to the next. */
  private static final double FIRST_BAY = 0.6;

  private static final double BAY = 0.3;

  private Spots() {}

  private static Node onField(NodeContext context) {
    Situation situation = Situation.of(context);
    Input<Double> x = context.input(X);
    Input<Double> y = context.input(Y);
    Input<Boolean> mirror = context.input(MIRROR);
    Output<Vec2> spot = context.output(Ports.SPOT);
    return () -> {
      double side = mirror.get() && situation.restartPoint().y() < 0 ? -1 : 1;
      Field field = situation.field();
      return found(
          spot, new Vec2(x.get() * field.length() / 2, side * y.get() * field.width() / 2));
    };
  }

  private static Node blocking(NodeContext context) {
    Situation situation = Situation.of(context);
    Input<Double> distance = context.input(DISTANCE);
    Output<Vec2> spot = context.output(Ports.SPOT);
    return () -> {
      Vec2 ball = situation.race().threat();
      Vec2 goal = GoalCover.middle(situation.field(), ball);
      // From near a corner the goal is a slit, and the danger is the cross.
      double narrow = Ramp.of(ball.minus(goal).withLength(1).x(), 0.4, 0.2);
      Vec2 danger = goal.plus(new Vec2(narrow * 1.2 * situation.field().defenseDepth(), 0));
      return found(spot, ball.towards(danger, distance.get()));
    };
  }

  private static Node parking(NodeContext context) {
    Situation situation = Situation.of(context);
    Input<Integer> rank = context.input(Ports.RANK);
    Output<Vec2> spot = context.output(Ports.SPOT);
    return () ->
        situation.field().ourSubstitutionArea().stream()
            .flatMap(area -> bays(situation.field(), area))
            .filter(bay -> isVacant(situation.world(), bay))
            .skip(Ports.index(rank))
            .findFirst()
            .map(bay -> found(spot, bay))
            .orElseGet(() -> context.fail("there is no place to park"));
  }

  private static Stream<Vec2> bays(Field field, Rectangle area) {
    // A little behind the middle, so that a robot is wholly inside before it has stopped.
    double x = area.centre().x() - 0.02;
    return Stream.of(1, -1)
        .flatMap(
            side ->
                Stream.iterate(
                        field.defenseWidth() / 2 + FIRST_BAY,
                        y -> y < field.width() / 2 - BAY,
                        y -> y + BAY)
                    .map(y -> new Vec2(x, side * y)));
  }

  private static boolean isVacant(World world, Vec2 bay) {
    return world.ours().stream()
        .noneMatch(
            robot -> robot.position().distanceTo(bay) < 0.8 * BAY && !world.plays(robot.id()));
  }

  private static Node placement(NodeContext context) {
    Situation situation = Situation.of(context);
    Output<Vec2> target = context.output(Ports.FOUND_TARGET);
    return () ->
        situation
            .game()
            .placementTarget()
            .map(point -> found(target, point))
            .orElseGet(() -> context.fail("no ball is being placed"));
  }

  private static Status found(Output<Vec2> output, Vec2 point) {
    output.set(point);
    return Status.SUCCESS;
  }
}
