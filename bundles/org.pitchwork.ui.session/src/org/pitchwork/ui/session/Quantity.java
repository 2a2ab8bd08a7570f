package org.pitchwork.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.api.world.World;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.NamedValue;
import org.pitchwork.runtime.report.StageReport;

/**
 * A number that can be plotted over time.
 *
 * @param name what stands before its first slash is its group
 * @param reader gives NaN for a cycle that lacks it
 */
public record Quantity(String name, String unit, ToDoubleFunction<CycleReport> reader) {
  public static final String CYCLE_TIME = "cycle time/total";
  public static final String BALL_SPEED = "ball/speed";

  /** Returns what a cycle has: its times, the ball, our robots, and the stages' named values. */
  public static List<Quantity> in(CycleReport report) {
    var all = new ArrayList<Quantity>();
    all.add(new Quantity(CYCLE_TIME, "ms", cycle -> cycle.nanos() / 1e6));
    for (StageReport stage : report.stages()) {
      String slot = stage.slot();
      all.add(
          new Quantity(
              "cycle time/" + slot,
              "ms",
              cycle -> stage(cycle, slot).map(one -> one.nanos() / 1e6).orElse(Double.NaN)));
    }
    all.add(ofBall(BALL_SPEED, "m/s", Ball::speed));
    all.add(ofBall("ball/height", "m", Ball::height));
    report
        .world()
        .ifPresent(world -> world.ours().forEach(robot -> all.addAll(ofRobot(robot.id()))));
    for (Received<RobotFeedback> heard : report.inputs().feedback()) {
      if (heard.message().battery().isPresent()) {
        all.add(battery(heard.message().id()));
      }
    }
    report.values().forEach(value -> all.add(named(value.name(), value.unit())));
    return all;
  }

  /** Returns how one slot did in a cycle. */
  public static Optional<StageReport> stage(CycleReport cycle, String slot) {
    return cycle.stages().stream().filter(stage -> stage.slot().equals(slot)).findFirst();
  }

  /** Returns its value in a team's part of a snapshot, or NaN. */
  public double at(Snapshot snapshot, TeamColor team) {
    CycleReport report = snapshot.reports().get(team);
    return report == null ? Double.NaN : reader.applyAsDouble(report);
  }

  private static Quantity ofBall(String name, String unit, Function<Ball, Double> reader) {
    return new Quantity(
        name, unit, cycle -> cycle.world().flatMap(World::ball).map(reader).orElse(Double.NaN));
  }

  private static List<Quantity> ofRobot(int id) {
    return List.of(
        new Quantity(
            "robot " + id + "/speed",
            "m/s",
            cycle ->
                cycle
                    .world()
                    .flatMap(world -> world.our(id))
                    .map(robot -> robot.velocity().linear().length())
                    .orElse(Double.NaN)),
        new Quantity(
            "robot " + id + "/commanded speed",
            "m/s",
            cycle ->
                cycle.commands().stream()
                    .filter(command -> command.id() == id)
                    .mapToDouble(command -> command.velocity().linear().length())
                    .findFirst()
                    .orElse(Double.NaN)));
  }

  private static Quantity battery(int id) {
    return new Quantity(
        "robot " + id + "/battery",
        "V",
        cycle ->
            cycle.inputs().feedback().stream()
                .map(Received::message)
                .filter(heard -> heard.id() == id)
                .flatMapToDouble(heard -> heard.battery().stream())
                .findFirst()
                .orElse(Double.NaN));
  }

  private static Quantity named(String name, String unit) {
    return new Quantity(
        name,
        unit,
        cycle -> {
          for (NamedValue value : cycle.values()) {
            if (value.name().equals(name)) {
              return value.value();
            }
          }
          return Double.NaN;
        });
  }
}
