package org.pitchwork.system.soccer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.scenario.ScenarioReader;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.system.Product;
import org.pitchwork.system.Stack;

class TeamTest {
  private static final List<String> COMMANDS =
      List.of(
          "stop",
          "force-start",
          "timeout yellow",
          "halt",
          "prepare-kickoff blue",
          "normal-start",
          "prepare-kickoff yellow",
          "normal-start",
          "prepare-penalty blue",
          "normal-start",
          "prepare-penalty yellow",
          "normal-start",
          "free-kick blue",
          "free-kick yellow",
          "ball-placement blue 1 1",
          "ball-placement yellow 1 1");

  private final Plugins plugins = Stack.plugins();

  static List<Path> scenarios() throws IOException {
    try (Stream<Path> files = Files.list(Product.ROOT.resolve("examples/scenarios/team"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void scenarioHolds(Path file) {
    ScenarioReader.read(file, plugins).run(plugins).verify();
  }

  @ParameterizedTest
  @CsvSource({
    "game, 1, true",
    "game, 2, false",
    "game, 11, true",
    "game, 11, false",
    "game, 16, true",
    "simple, 11, true"
  })
  void everyRobotHasARoleInEveryPhase(String tree, int robots, boolean ballSeen) {
    Settings cameras = SimSettings.clean().with(SimSettings.MISSED_BALLS, ballSeen ? 0.0 : 1.0);
    var situation =
        new Situation()
            .division(Division.A)
            .simulator(cameras)
            .keeper(BLUE, 15)
            .team(BLUE, Setup.DEFAULT.with(SetupKeys.TREE, "soccer:" + tree + ".xml"))
            .robot(YELLOW, 3, 1, 0, 0);
    for (int i = 0; i < robots; i++) {
      situation.robot(BLUE, 15 - i, -1 - i / 4, i % 4 - 1.5, 0);
    }
    for (int i = 0; i < COMMANDS.size(); i++) {
      situation.command("at " + i * 0.1 + " " + COMMANDS.get(i));
    }
    situation
        .at(0, match -> match.onCycle((team, report) -> assertSound(report, robots)))
        .within(COMMANDS.size() * 0.1)
        .run(plugins)
        .verify();
  }

  @Test
  void nobodyWaitsFarAheadInAStopWithNoRestartAnnounced() {
    var situation = new Situation().team(BLUE, Setup.DEFAULT).robot(BLUE, 0, -4.2, 0, 0);
    for (int id = 1; id <= 5; id++) {
      situation.robot(BLUE, id, 2.9, 1.2 * (id - 3), 0);
    }
    situation
        .command("stop")
        .eventually("not blue in 1.2 -3.3 4.8 3.3")
        .within(4)
        .run(plugins)
        .verify();
  }

  @Test
  void yellowScoresFromThePositiveHalf() {
    new Situation()
        .team(YELLOW, Setup.DEFAULT)
        .robot(YELLOW, 4, 1, 1, 0)
        .ball(-1, -1)
        .command("force-start")
        .eventually("goal by yellow")
        .run(plugins)
        .verify();
  }

  @Test
  void onlyTakerAndKeeperMoveInAShootOut() {
    Settings straightToPenalties =
        Settings.defaults().with(SimSettings.HALF, 1.0).with(SimSettings.SHOOTOUT, true);
    var situation = new Situation().simulator(straightToPenalties);
    for (TeamColor color : TeamColor.values()) {
      double side = color == BLUE ? -1 : 1;
      situation
          .team(color, Setup.DEFAULT)
          .robot(color, 0, side * 4, 0, 0)
          .robot(color, 1, side, 0, 0)
          .robot(color, 2, side, 2, 0);
    }
    situation
        .at(0, match -> match.referee().startMatch(BLUE))
        .always(
            "the others stand",
            match ->
                match.referee().phase() != Phase.PENALTY_RUNNING
                    || match.truth().robots().stream()
                            .filter(robot -> robot.velocity().linear().length() > 0.05)
                            .count()
                        <= 2)
        .eventually("goal or penalty-failed")
        .within(40)
        .run(plugins)
        .verify();
  }

  @Test
  void robotsWithoutAChipKickerClearTheBallFlat() {
    new Situation()
        .team(BLUE, Setup.parse("[nodes.soccer]\nchip-kicker = false", plugins))
        .robot(BLUE, 0, -4.3, 0, 0)
        .robot(YELLOW, 1, -3.2, 0, 0)
        .ball(-3.9, 0)
        .command("force-start")
        .always("the ball stays down", match -> !match.ball().isFlying())
        .eventually("ball in -2.5 -3 4.5 3")
        .run(plugins)
        .verify();
  }

  @Test
  void theNodeReferenceIsWhatTheNodesDeclare() {
    String declared = Product.run(Product.ROOT, "tree", "nodes", "--markdown", "soccer").out();
    assertThat(declared).contains("`Lineup`");
    assertThat(Product.ROOT.resolve("docs/team-nodes.md"))
        .content(StandardCharsets.UTF_8)
        .endsWith(declared);
  }

  private static void assertSound(CycleReport report, int robots) {
    assertThat(report.stages())
        .filteredOn(stage -> stage.slot().equals("tree"))
        .singleElement()
        .satisfies(stage -> assertThat(stage.status()).isEqualTo(Status.OK));
    Phase phase = report.world().orElseThrow().game().phase();
    if (phase != Phase.HALT) {
      assertThat(report.intents().values())
          .as("in %s", phase)
          .filteredOn(intent -> !intent.role().isEmpty())
          .hasSize(robots);
    }
  }
}
