package org.pitchwork.navigation;

import java.util.Comparator;
import java.util.function.BiFunction;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** A manoeuvre that lasts a set time and then succeeds. Keep-outs and safety hold for it too. */
final class Recovery implements Node {
  /** In m, m/s and rad/s. */
  private static final double BACK_WAY = 0.25;

  private static final double BACK_SPEED = 0.15;
  private static final double TURN_RATE = 0.4;

  private static final Port<Double> SECONDS =
      Port.input("seconds", PortType.DOUBLE, "How long it takes.").withDefault("2");

  static final NodeType HOLD_STILL =
      type(
          "HoldStill",
          "Waits for a passing trouble to end.",
          "waiting",
          (world, pose) -> Intent.stand());
  static final NodeType BACK_OFF =
      type(
          "BackOff",
          "Moves slowly away from the nearest obstacle.",
          "backing off",
          Recovery::backOff);
  static final NodeType GLOBAL =
      type(
          "GlobalRecoveryAction",
          "Turns on the spot, so that the lasers see everything afresh.",
          "looking round",
          (world, pose) -> Intent.drive(Twist.of(0, 0, TURN_RATE)));

  private final NodeContext context;
  private final Errands errands;
  private final Input<Double> seconds;
  private final String doing;
  private final BiFunction<World, Pose, Intent> manoeuvre;
  private Intent intent = Intent.stand();
  private double end;

  private Recovery(NodeContext context, String doing, BiFunction<World, Pose, Intent> manoeuvre) {
    this.context = context;
    this.doing = doing;
    this.manoeuvre = manoeuvre;
    errands = Errands.of(context);
    seconds = context.input(SECONDS);
  }

  private static NodeType type(
      String id, String description, String doing, BiFunction<World, Pose, Intent> manoeuvre) {
    return NodeType.action(
        id, description, context -> new Recovery(context, doing, manoeuvre), SECONDS);
  }

  private static Intent backOff(World world, Pose pose) {
    return world.obstacles().stream()
        .min(Comparator.comparingDouble(obstacle -> obstacle.distanceTo(pose.position())))
        .map(nearest -> pose.position().minus(nearest.centre()).withLength(BACK_WAY))
        .map(away -> Intent.moveTo(new Pose(pose.position().plus(away), pose.heading())))
        .orElse(Intent.stand())
        .withSpeedLimit(BACK_SPEED);
  }

  @Override
  public void start() {
    errands.countRecovery();
    end = context.clock().now() + seconds.get();
    intent =
        errands
            .robot()
            .map(it -> manoeuvre.apply(errands.team().world(), it.pose()))
            .orElse(Intent.stand());
  }

  @Override
  public Status tick() {
    errands.showRecovery(doing);
    if (context.clock().now() >= end) {
      return Status.SUCCESS;
    }
    errands.intend(intent);
    return Status.RUNNING;
  }
}
