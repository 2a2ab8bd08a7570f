package org.pitchwork.system.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.system.Stack;

/** Two stubborn robots that the real stack sends down the length of the field. */
final class Sprint {
  private static final String TREE =
      """
      <root BTCPP_format="4">
        <BehaviorTree ID="Sprint">
          <Parallel success_count="2" failure_count="2">
            <MoveTo robot="0" spot="5;2" facing="50;2"/>
            <MoveTo robot="1" spot="5;-2" facing="50;-2"/>
          </Parallel>
        </BehaviorTree>
      </root>
      """;

  final Simulator simulator = new Simulator(Division.A, SimSettings.clean(), 1);
  final Plugins plugins = Stack.plugins();
  final Saboteur saboteur = new Saboteur();
  final StubbornRobots robots;
  final TeamLoop team;
  final Path folder;
  boolean blind;
  CycleReport report;

  Sprint(Path folder, boolean simulated) {
    this.folder = folder;
    robots = new StubbornRobots("first", simulated);
    plugins.add(robots);
    Setup setup =
        Setup.parse("rules = 'none'\n[radio]\nuse = 'first'", plugins)
            .withLink(Slot.REFEREE, "fixed:force-start", plugins)
            .with(SetupKeys.TREE, write("sprint.xml", TREE));
    for (Slot<?> slot : Slot.ALL) {
      if (!slot.equals(Slot.VISION)) {
        saboteur.infiltrate(plugins, slot, setup.choice(slot).id());
      }
    }
    simulator.place(new Robot(TeamColor.BLUE, 0, Pose.of(-5, 2, 0), Twist.ZERO));
    simulator.place(new Robot(TeamColor.BLUE, 1, Pose.of(-5, -2, 0), Twist.ZERO));
    VisionSource cameras = simulator.openVision();
    VisionSource vision =
        () -> {
          synchronized (simulator) {
            return cameras.poll().stream().filter(packet -> !blind).toList();
          }
        };
    team = TeamLoop.builder(setup, plugins).clock(simulator.clock()).vision(vision).build();
  }

  /** Returns a sprint whose robots are doing 2 m/s. */
  static Sprint atSpeed(Path folder) {
    var sprint = new Sprint(folder, true);
    sprint.until(() -> sprint.trueSpeed() > 2);
    return sprint;
  }

  String write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Lets one frame of simulated time pass. Any thread. */
  void advance() {
    synchronized (simulator) {
      simulator.radio(TeamColor.BLUE).send(robots.motors());
      simulator.advance(Simulator.FRAME);
    }
  }

  void run(double seconds) {
    for (int i = 0; i < seconds / Simulator.FRAME; i++) {
      advance();
      report = team.cycle();
    }
  }

  /** Runs until the condition holds, which it must within three simulated seconds. */
  void until(BooleanSupplier condition) {
    for (int i = 0; i < 180 && !condition.getAsBoolean(); i++) {
      run(Simulator.FRAME);
    }
    assertThat(condition.getAsBoolean()).as("%s", report).isTrue();
  }

  double trueSpeed() {
    synchronized (simulator) {
      List<Robot> all = simulator.truth().robots();
      return all.stream().mapToDouble(r -> r.velocity().linear().length()).max().orElse(0);
    }
  }

  boolean onlyStops() {
    return robots.last.equals(List.of(RobotCommand.stop(0), RobotCommand.stop(1)));
  }

  /** Asserts that from the next cycle on there are only stops, until the robots stand. */
  void assertBrakes(String reason) {
    run(Simulator.FRAME);
    assertThat(report.braking()).get().asString().contains(reason);
    until(
        () -> {
          assertThat(onlyStops()).as("%s", robots.last).isTrue();
          return trueSpeed() < 0.01;
        });
  }

  void assertDrivesAgain() {
    until(() -> trueSpeed() > 1);
  }
}
