package org.pitchwork.navigation;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.behaviour.Progress;
import org.pitchwork.api.behaviour.Team;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.world.Goal;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.Status;

/**
 * What the nodes of one tree share: the robot, the goals that are left, and what to tell people.
 */
final class Errands {
  static final Setting<Integer> ROBOT =
      Setting.integer("robot", 0, "The id of the robot that navigates.")
          .range(0, Robot.ID_COUNT - 1);

  /** Seconds after which a pose or a laser counts as silent. */
  private static final double SILENCE = 0.5;

  private final Team team;
  private final int id;

  /** A tree that is loaded anew cannot know which older goals are done, so it takes none. */
  private final double loadedAt;

  private int lastDone;
  private int reached;
  private int failed;
  private int recoveries;
  private String trouble = "";
  private String outcome = "waiting for a goal";

  private Errands(NodeContext context) {
    team = context.service(Team.class);
    id = context.settings().get(ROBOT);
    loadedAt = context.clock().now();
  }

  static Errands of(NodeContext context) {
    return context.shared(Errands.class, () -> new Errands(context));
  }

  Team team() {
    return team;
  }

  Optional<Robot> robot() {
    return team.world().our(id);
  }

  List<Goal> open() {
    return team.world().goals().stream()
        .filter(goal -> goal.number() > lastDone && goal.givenAt() >= loadedAt)
        .toList();
  }

  void intend(Intent intent) {
    team.intend(id, intent);
  }

  /** Returns what rules a goal out before any planning. */
  Optional<String> objection(Pose goal) {
    if (robot().filter(robot -> robot.unseenFor() <= SILENCE).isEmpty()) {
      return Optional.of("the pose or a laser is silent");
    }
    double radius = team.robot().radius();
    if (!team.world().field().walls().grown(-radius).contains(goal.position())) {
      return Optional.of("the goal is outside the area");
    }
    return team.world().obstacles().stream().anyMatch(it -> it.distanceTo(goal.position()) < radius)
        ? Optional.of("the goal is blocked")
        : Optional.empty();
  }

  /** Returns what the planner had against the last cycle's target. */
  Optional<String> plannersObjection() {
    Progress progress = team.progress(id);
    if (progress == Progress.DIVERTED) {
      return Optional.of("the goal is blocked");
    }
    return progress == Progress.NO_PATH ? Optional.of("there is no path") : Optional.empty();
  }

  /** Fails a node, and keeps the reason for the operator. */
  Status fail(NodeContext context, String reason) {
    trouble = reason;
    return context.fail(reason);
  }

  void countRecovery() {
    recoveries++;
  }

  void showRecovery(String action) {
    show(trouble.isEmpty() ? action : trouble + "; " + action);
  }

  void begin() {
    trouble = "";
  }

  void reached(Goal goal) {
    reached++;
    lastDone = goal.number();
    conclude(goal, "reached");
  }

  /** Also drops the goals after it, which may count on this one. */
  void failed(Goal goal) {
    failed++;
    open().forEach(dropped -> lastDone = dropped.number());
    conclude(goal, trouble.isEmpty() ? "failed" : "failed: " + trouble);
  }

  void conclude(Goal goal, String how) {
    outcome = "goal " + goal.number() + " " + how;
    showOutcome();
  }

  void showOutcome() {
    show(outcome);
  }

  /** Says what the robot is doing in this cycle; the last word counts. */
  void show(String doing) {
    List<Goal> open = open();
    team.nameRole(id, doing);
    team.gauge("navigation/open", "").set(open.size());
    team.gauge("navigation/reached", "").set(reached);
    team.gauge("navigation/failed", "").set(failed);
    team.gauge("navigation/recoveries", "").set(recoveries);
  }

  void drawGoals() {
    Layer layer = team.layer("navigation/goals");
    double radius = team.robot().radius();
    for (Goal goal : open()) {
      Pose pose = goal.pose();
      layer.outline(new Circle(pose.position(), radius), Color.GREEN);
      layer.arrow(pose.position(), pose.toField(new Vec2(radius, 0)), Color.GREEN);
    }
  }
}
