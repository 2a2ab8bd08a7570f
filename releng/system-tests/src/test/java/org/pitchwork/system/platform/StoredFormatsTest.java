package org.pitchwork.system.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.cli.plan.SceneReader;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.fuzzy.RuleBase;
import org.pitchwork.lab.ScenarioFile;
import org.pitchwork.match.scenario.ScenarioReader;
import org.pitchwork.recording.RecordedCycle;
import org.pitchwork.recording.Recording;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.Order;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.system.Product;
import org.pitchwork.system.Stack;

/**
 * Files as users store them. Never edit these fixtures: every later release must open them as they
 * are.
 */
class StoredFormatsTest {
  private static final Path FOLDER =
      Product.ROOT.resolve("releng/system-tests/src/test/resources/fixtures/format-1");

  private final Plugins plugins = Stack.plugins();

  @Test
  void aSetupWithEveryKeyStartsItsCopyOfTheTeam() {
    Setup setup = Setup.read(FOLDER.resolve("setup.toml"), plugins);
    assertThat(setup.top().get(SetupKeys.TREE))
        .isEqualTo(FOLDER.resolve("trees/game.xml").toString());
    try (TeamLoop team =
        TeamLoop.builder(setup, plugins)
            .vision(ArrayList::new)
            .referee(ArrayList::new)
            .radio(commands -> {})
            .build()) {
      assertThat(team.cycle().stages()).anyMatch(stage -> stage.plugin().endsWith("game.xml"));
    }
  }

  /** The three kinds of {@code pitchwork new}, as compiled against the first release. */
  @Test
  void installedPluginsRun(@TempDir Path folder) throws IOException {
    Path installed = FOLDER.resolve("installed");
    Path home = folder.resolve("my + home");
    try (Stream<Path> files = Files.walk(installed)) {
      for (Path file : files.toList()) {
        Files.copy(file, home.resolve(installed.relativize(file)));
      }
    }
    Files.writeString(
        folder.resolve("team.toml"),
        "tree = 'my-skills:main.xml'\nplanner.use = 'sidestep'\nradio.use = 'my-radio'");
    try (Product play =
        Product.startScript(
            System.getProperty("pitchwork.command"),
            Map.of("PITCHWORK_HOME", home.toString()),
            folder,
            "play",
            "--blue",
            "team.toml",
            "--duration",
            3)) {
      Product.Result result = play.await();
      assertThat(result.err()).isEmpty();
      assertThat(result.out()).containsPattern("safety.stops +0 +0");
    }
  }

  @Test
  void aRuleBaseOpens() {
    assertThat(RuleBase.parse(TextFile.read(FOLDER.resolve("rules.fcl"))).rules()).hasSize(12);
  }

  @Test
  void scenariosAndScenesOpen() {
    assertThat(ScenarioReader.read(FOLDER.resolve("scenario.toml"), plugins).seed()).isEqualTo(1);
    assertThat(ScenarioFile.read(TextFile.read(FOLDER.resolve("navigation.toml"))).movers())
        .hasSize(2);
    assertThat(SceneReader.read(FOLDER.resolve("scenes.jsonl"))).hasSize(1);
  }

  @Test
  void problemsAndTraceCasesGiveTheirAnswers() {
    assertThat(Commands.run("mpc", FOLDER.resolve("problems.jsonl")).out())
        .contains("\"result\":\"optimal\"");
    assertThat(Commands.run("tree", "trace", FOLDER.resolve("cases.jsonl")).out())
        .isEqualToIgnoringNewLines(
            "{\"id\":\"twice\",\"trace\":[\"1 RUNNING a:R\",\"2 SUCCESS a:S\"]}");
  }

  private static List<RecordedCycle> cycles(Path file) {
    var cycles = new ArrayList<RecordedCycle>();
    try (Recording recording = Recording.open(file)) {
      for (var next = recording.next(); next.isPresent(); next = recording.next()) {
        cycles.add(next.get());
      }
      assertThat(recording.damage()).isEmpty();
    }
    return cycles;
  }

  @Test
  void aRecordingOfVersion2HasItsOrdersAndHandicaps() {
    List<RecordedCycle> cycles = cycles(FOLDER.resolveSibling("format-2/recording.log.gz"));
    assertThat(cycles)
        .flatMap(cycle -> cycle.report().inputs().orders())
        .containsExactly(new Order.Bench(2, true), new Order.Ask(TeamRequest.substitution(true)));
    assertThat(cycles.get(cycles.size() - 1).report().world().orElseThrow().handicaps())
        .isEqualTo(Map.of(2, Set.of(Handicap.BENCHED)));
  }

  @Test
  void aRecordingOpensWhole() {
    List<RecordedCycle> cycles = cycles(FOLDER.resolve("recording.log.gz"));
    assertThat(cycles).hasSize(32);
    RecordedCycle last = cycles.get(cycles.size() - 1);
    assertThat(last.start().read(plugins).team()).isEqualTo(TeamColor.BLUE);
    assertThat(last.report().world().orElseThrow().ours()).hasSize(6);
    assertThat(last.report().intents()).hasSize(6);
    assertThat(last.report().commands()).hasSize(6);
  }
}
