package org.pitchwork.navigation;

import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

final class ReachPose implements Node {
  static final Setting<Double> TOLERANCE =
      Setting.number("tolerance", 0.005, "How near a goal counts as there.")
          .unit("m")
          .range(1e-4, 1);
  static final Setting<Double> HEADING_TOLERANCE =
      Setting.number("heading-tolerance", 0.005, "The same for the heading.")
          .unit("rad")
          .range(1e-4, 4);
  static final Setting<Double> PATIENCE =
      Setting.number("patience", 6, "A robot has stalled after this long without progress.")
          .unit("s")
          .range(0.5, 600);
  static final NodeType TYPE =
      NodeType.action(
          "ReachPose", "Drives to a pose; fails if the robot stalls.", ReachPose::new, Ports.GOAL);

  /** Progress is to move so many metres, or to bring the error down to this share. */
  private static final double PROGRESS_WAY = 0.1;

  private static final double PROGRESS_SHARE = 0.8;

  /** Seconds; a longer gap between ticks was a stop by safety, which is no stall. */
  private static final double LONGEST_CYCLE = 0.25;

  private final NodeContext context;
  private final Errands errands;
  private final Input<Pose> goal;
  private Vec2 lastPlace = Vec2.ZERO;
  private double lastError;
  private double tickedAt;
  private double stalledFor;

  private ReachPose(NodeContext context) {
    this.context = context;
    errands = Errands.of(context);
    goal = context.input(Ports.GOAL);
  }

  @Override
  public void start() {
    lastError = Double.POSITIVE_INFINITY;
  }

  @Override
  public Status tick() {
    Optional<Pose> pose = errands.robot().map(Robot::pose);
    if (pose.isEmpty()) {
      return errands.fail(context, "the robot's pose is not known");
    }
    Pose target = goal.get();
    double error =
        Math.max(
            pose.get().position().distanceTo(target.position()) / context.settings().get(TOLERANCE),
            Math.abs(pose.get().heading().turnTo(target.heading()))
                / context.settings().get(HEADING_TOLERANCE));
    if (error <= 1) {
      errands.intend(Intent.stand());
      return Status.SUCCESS;
    }
    if (stalled(pose.get().position(), error)) {
      return errands.fail(context, "the robot has stalled");
    }
    errands.intend(Intent.moveTo(target));
    return Status.RUNNING;
  }

  private boolean stalled(Vec2 place, double error) {
    double now = context.clock().now();
    stalledFor += Math.min(LONGEST_CYCLE, now - tickedAt);
    tickedAt = now;
    if (error < PROGRESS_SHARE * lastError || place.distanceTo(lastPlace) > PROGRESS_WAY) {
      lastPlace = place;
      lastError = error;
      stalledFor = 0;
    }
    return stalledFor > context.settings().get(PATIENCE);
  }
}
