package org.pitchwork.benchmarks.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.runtime.TeamBuilder;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.Lineup;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.testkit.classpath.ClasspathPlugins;

/**
 * A few cycles of a whole team, into which a target slips packets. No stage or node may fail, and
 * every command must be within the robot's and the motors' limits.
 */
final class Scrimmage implements AutoCloseable {
  static final Plugins PLUGINS = Plugins.of(ClasspathPlugins.load());

  private static final int ROBOTS = 3;
  private static final double MOTOR_SPEED = 450;
  private static final double ROUNDING = 1e-6;

  final Simulator simulator = new Simulator(Division.B, Settings.defaults(), 1);

  /** What the team gets for each packet of the cameras. */
  UnaryOperator<VisionPacket> vision = UnaryOperator.identity();

  /** What the team hears from the referee in each cycle. */
  RefereeMessage referee = RefereeMessage.of(0, RefereeCommand.FORCE_START, 1);

  private final TeamLoop team;

  /** With {@code ownRadio}, the team uses its setup's radio and not the simulator's. */
  Scrimmage(Setup setup, boolean ownRadio) {
    for (TeamColor color : TeamColor.values()) {
      Lineup.of(Division.B, color, TeamColor.YELLOW).stream()
          .limit(ROBOTS)
          .forEach(simulator::place);
    }
    VisionSource cameras = simulator.openVision();
    TeamBuilder builder =
        TeamLoop.builder(setup, PLUGINS)
            .clock(simulator.clock())
            .vision(
                () ->
                    cameras.poll().stream().map(it -> arrived(vision.apply(it.message()))).toList())
            .referee(() -> List.of(arrived(referee)));
    team = (ownRadio ? builder : builder.radio(simulator.radio(TeamColor.BLUE))).build();
  }

  List<CycleReport> play(int cycles) {
    var reports = new ArrayList<CycleReport>();
    for (int i = 0; i < cycles; i++) {
      simulator.advance(Simulator.FRAME);
      CycleReport report = team.cycle();
      report.stages().forEach(Scrimmage::check);
      report.commands().forEach(this::check);
      reports.add(report);
    }
    return reports;
  }

  @Override
  public void close() {
    team.close();
  }

  private <T> Received<T> arrived(T message) {
    return new Received<>(simulator.clock().now(), message);
  }

  private static void check(StageReport stage) {
    Status.Level level = stage.status().level();
    if (level == Status.Level.ERROR || (stage.slot().equals("tree") && level != Status.Level.OK)) {
      var failure = new AssertionError(stage.status().reason());
      // Findings are told apart by their place, and the stage is all that is known of this one's.
      failure.setStackTrace(
          new StackTraceElement[] {
            new StackTraceElement(Scrimmage.class.getName(), stage.slot(), stage.plugin(), 0)
          });
      throw failure;
    }
  }

  private void check(RobotCommand command) {
    MotionLimits limits = team.setup().robot().limits();
    boolean within =
        command.velocity().linear().length() <= limits.speed() + ROUNDING
            && Math.abs(command.velocity().angular()) <= limits.turnRate() + ROUNDING
            && command.wheels().speeds().stream()
                .allMatch(speed -> Math.abs(speed) <= MOTOR_SPEED + ROUNDING)
            && command.kick().stream()
                .allMatch(kick -> kick.speed() <= team.setup().robot().kickSpeed())
            && command.dribble() <= 1;
    if (!within) {
      throw new AssertionError("beyond the limits: " + command);
    }
  }
}
