package org.pitchwork.soccer.skills;

import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Ramp;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** Keeps the ball while no kick is on. */
public final class Evade extends RobotNode {
  private static final Port<Double> PATIENCE =
      Port.input(
              "patience",
              PortType.DOUBLE,
              "Seconds for which the ball may stay within half a metre.")
          .withDefault("2.5");
  public static final NodeType TYPE =
      NodeType.action(
          "Evade",
          "Gets the ball and carries it away from opponents and towards their goal, shielding it."
              + " Fails while the ball has been stuck for too long.",
          Evade::new,
          Ports.ROBOT,
          PATIENCE);

  private static final int WAYS = 16;
  private static final double STRIDE = 0.6;
  private static final double SPEED = 1.1;
  private static final double TETHERED_SPEED = 0.8;
  private static final double CHASED_WITHIN = 0.8;
  private static final double ACCELERATION = 2.5;
  private static final double SHIELD_WITHIN = 0.45;

  private final Input<Double> patience;
  private Vec2 way = Vec2.ZERO;

  private Evade(NodeContext context) {
    super(context);
    patience = context.input(PATIENCE);
  }

  @Override
  protected Status play(Robot robot) {
    if (situation.stuckFor() > patience.get()) {
      return context.fail("the ball is stuck");
    }
    if (!situation.holdsBall(robot)) {
      return intend(robot, Approach.headOn(situation, robot, Approach.GATHERING_SPEED));
    }
    if (!situation.grips(robot)) {
      return intend(robot, Approach.gather(robot));
    }
    // With an opponent close, the ball would be lost where the rules make the robot let go.
    Optional<Vec2> tether =
        situation
            .nearestOpponent(robot.position(), CHASED_WITHIN)
            .flatMap(chaser -> situation.team().dribblingFrom(robot.id()));
    Vec2 former = way;
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < WAYS; i++) {
      Vec2 candidate = Vec2.polar(1, Rotation.of(2 * Math.PI * i / WAYS));
      double worth = worth(robot.position(), candidate) + 0.15 * candidate.dot(former);
      if (tether.isPresent()) {
        worth -=
            2
                * Ramp.of(
                    tether.get().distanceTo(robot.position().plus(candidate.times(STRIDE))),
                    0.6,
                    1.2);
      }
      if (worth > best) {
        best = worth;
        way = candidate;
      }
    }
    Optional<Robot> presser = situation.nearestOpponent(robot.position(), SHIELD_WITHIN);
    Vec2 facing =
        presser
            .map(other -> robot.position().minus(other.position()).withLength(1).plus(way))
            .orElseGet(() -> situation.field().theirGoal().minus(robot.position()));
    Vec2 velocity =
        Approach.keepingIn(
            situation, robot, way.times(tether.isPresent() ? TETHERED_SPEED : SPEED));
    double rate =
        Approach.turnRate(robot.pose().heading().turnTo(facing.direction()), robot, velocity);
    return intend(
        robot,
        Intent.drive(new Twist(velocity, rate))
            .withAccelerationLimit(Math.min(ACCELERATION, situation.equipment().carrying()))
            .contesting()
            .withDribble(1));
  }

  /** In metres gained. */
  private double worth(Vec2 from, Vec2 direction) {
    Field field = situation.field();
    Vec2 to = from.plus(direction.times(STRIDE));
    double worth = -0.7 * to.distanceTo(field.theirGoal());
    worth -= 3 * Ramp.of(field.playingArea().distanceTo(to), -0.4, 0.3);
    worth -= 2 * Ramp.of(field.theirDefenseArea().distanceTo(to), 0.4, -0.3);
    worth -= 2 * Ramp.of(field.ourDefenseArea().distanceTo(to), 0.6, -0.3);
    for (Robot opponent : situation.opponents()) {
      worth -= 1.5 * Ramp.of(opponent.position().distanceTo(from.interpolate(to, 0.5)), 0.8, 0);
    }
    return worth;
  }
}
