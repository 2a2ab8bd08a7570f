package org.pitchwork.system.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.api.world.TeamColor.BLUE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.calibration.Calibration;
import org.pitchwork.calibration.Findings;
import org.pitchwork.calibration.Hidden;
import org.pitchwork.calibration.Simulated;
import org.pitchwork.calibration.fit.Figure;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.Lineup;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.system.Product;
import org.pitchwork.system.Stack;
import org.pitchwork.system.platform.Commands;

class CalibrationTest {
  private static final Plugins PLUGINS = Stack.plugins();

  @TempDir Path folder;

  @Test
  void recoversTheHiddenPhysicsInUnderTwoMinutes() {
    for (int seed = 1; seed <= 3; seed++) {
      var simulator =
          new Simulator(Division.B, Settings.defaults().with(SimSettings.PHYSICS, "seeded"), seed);
      int robot = seed;
      Findings findings = Simulated.calibrate(simulator, Setup.DEFAULT, PLUGINS, robot, true);
      assertThat(simulator.clock().now()).isLessThan(120);
      assertThat(findings.complaint()).isEmpty();
      assertThat(findings.readings()).containsOnlyKeys(Figure.values());
      findings
          .readings()
          .forEach(
              (figure, reading) ->
                  assertThat(Hidden.error(figure, reading.value(), simulator, robot))
                      .as("%s, robot %d", figure, robot)
                      .isLessThan(0.1));
    }
  }

  @Test
  void theCommandWritesItsValuesAndKeepsTheRestOfTheFile() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("team.toml"),
            "# Our robots\n[robot]\nspeed = 2.8  # no faster\nacceleration = 1.0  # a guess\n");
    Path plot = folder.resolve("fits.svg");
    Product.Result result =
        Commands.run(
            "calibrate",
            file,
            "--simulated",
            "--no-ball",
            "--sim",
            "vision-delay=0.08",
            "--out",
            file,
            "--plot",
            plot,
            "--json");
    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(result.out()).contains("\"acceleration_ahead\":{\"value\":");
    assertThat(plot).content().contains("Start and stop", "<circle");
    assertThat(file)
        .content()
        .startsWith("# Our robots\n[robot]\nspeed = 2.8  # no faster\n")
        .contains("# a guess")
        .doesNotContain("kick");
    Setup written = Setup.read(file, PLUGINS);
    assertThat(written.robot().limits().acceleration()).isCloseTo(0.8 * (5 - 1.12), within(0.2));
    assertThat(file).content().containsPattern("latency = 0\\.0(8[5-9]|9[0-5]?)\n");
  }

  @Test
  void badFlagsAreRefusedBeforeAnythingMoves() {
    assertThat(Commands.run("calibrate", "--robot", 16).err()).contains("--robot", "0 to 15");
    assertThat(Commands.run("calibrate", "--seed", 2).err()).contains("needs --simulated");
    assertThat(Commands.run("calibrate", "--arm-kicker").exit()).isEqualTo(2);
  }

  @Test
  void onlyTheChosenRobotMovesAndOnlyWhileAllIsArmed() {
    var simulator = new Simulator(Division.B, Settings.defaults(), 1);
    Lineup.of(Division.B, BLUE, TeamColor.YELLOW).forEach(simulator::place);
    try (TeamLoop team = team(simulator)) {
      var calibration = new Calibration(team, PLUGINS, 3, true);
      team.interlock().disarmKicker();
      assertThat(moved(simulator, team, calibration, 1)).isEmpty();
      assertThat(calibration.progress().activity()).isEqualTo("the kickers are not armed");
      team.interlock().armKicker();
      assertThat(moved(simulator, team, calibration, 2)).containsExactly(3);
      team.interlock().emergencyStop();
      assertThat(moved(simulator, team, calibration, 1)).isEmpty();
      assertThat(calibration.stop().trouble()).contains("it was broken off");
    }
  }

  @Test
  void givesUpOnARobotThatIsNotThere() {
    var simulator = new Simulator(Division.B, Settings.defaults(), 1);
    try (TeamLoop team = team(simulator)) {
      var calibration = new Calibration(team, PLUGINS, 5, true);
      moved(simulator, team, calibration, 16);
      assertThat(calibration.findings().flatMap(Findings::trouble))
          .contains("no camera sees blue robot 5");
    }
  }

  @Test
  void doesNotTrustASimulatorThatFallsBehind() {
    var simulator = new Simulator(Division.B, Settings.defaults(), 1);
    simulator.place(new Robot(BLUE, 0, Pose.of(-2, 1, 0), Twist.ZERO));
    VisionSource cameras = simulator.openVision();
    try (TeamLoop team =
        TeamLoop.builder(Calibration.setupFor(Setup.DEFAULT, PLUGINS), PLUGINS)
            .clock(() -> 1.25 * simulator.clock().now())
            .vision(
                () ->
                    cameras.poll().stream()
                        .map(it -> new Received<>(1.25 * it.time(), it.message()))
                        .toList())
            .radio(simulator.radio(BLUE))
            .build()) {
      var calibration = new Calibration(team, PLUGINS, 0, false);
      moved(simulator, team, calibration, 20);
      assertThat(calibration.stop().trouble().orElseThrow()).contains("80% of real time");
    }
  }

  private static TeamLoop team(Simulator simulator) {
    return TeamLoop.builder(Calibration.setupFor(Setup.DEFAULT, PLUGINS), PLUGINS)
        .clock(simulator.clock())
        .vision(simulator.openVision())
        .radio(simulator.radio(BLUE))
        .build();
  }

  /** Runs for some seconds, and returns the robots that were told to move. */
  private static Set<Integer> moved(
      Simulator simulator, TeamLoop team, Calibration calibration, int seconds) {
    var moved = new TreeSet<Integer>();
    for (int frame = 0; frame < 60 * seconds; frame++) {
      simulator.advance(Simulator.FRAME);
      CycleReport report = team.cycle();
      calibration.cycled(report);
      report.commands().stream()
          .filter(it -> it.velocity().linear().length() > 0.1)
          .forEach(it -> moved.add(it.id()));
    }
    return moved;
  }
}
