package org.pitchwork.system.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.outside.Arrangement;
import org.pitchwork.match.outside.Contender;
import org.pitchwork.match.tournament.Audience;
import org.pitchwork.match.tournament.Fixture;
import org.pitchwork.match.tournament.Journal;
import org.pitchwork.match.tournament.Organiser;
import org.pitchwork.match.tournament.Records;
import org.pitchwork.match.tournament.Regulations;
import org.pitchwork.match.tournament.Result;
import org.pitchwork.match.tournament.Shard;
import org.pitchwork.match.tuning.Objective;
import org.pitchwork.match.tuning.Original;
import org.pitchwork.match.tuning.Search;
import org.pitchwork.match.tuning.Tuner;
import org.pitchwork.match.tuning.Verdict;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.system.Product;
import org.pitchwork.system.Stack;
import org.pitchwork.system.platform.Commands;

/** Most searches here meet made-up results, in which a team scores by its speed alone. */
class TuneTest implements Audience {
  private static final Path FROZEN =
      Product.ROOT.resolve("releng/system-tests/src/test/resources/fixtures");

  private final Plugins plugins = Stack.plugins();
  private final Path folder;
  private final Path start;
  private final List<Fixture> played = new ArrayList<>();
  private int budget = Integer.MAX_VALUE;
  private double goalsForSpeed = 10;

  TuneTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectories(folder.resolve("team/trees/parts"));
    Files.copy(FROZEN.resolve("format-1/rules.fcl"), folder.resolve("team/trees/parts/rules.fcl"));
    Files.writeString(
        folder.resolve("team/trees/parts/main.xml"),
        """
        <root BTCPP_format="4">
          <BehaviorTree ID="Wait"><Sleep msec="{time}"/></BehaviorTree>
          <BehaviorTree ID="Unused"><SetBlackboard value="rules.fcl" output_key="rules"/></BehaviorTree>
        </root>
        """);
    Files.writeString(
        folder.resolve("team/trees/main.xml"),
        """
        <root BTCPP_format="4" main_tree_to_execute="Main">
          <include path="parts/main.xml"/>
          <BehaviorTree ID="Main">
            <Sequence><SubTree ID="Wait" time="10"/><SubTree ID="Wait" time="20"/></Sequence>
          </BehaviorTree>
        </root>
        """);
    start =
        Files.writeString(
            folder.resolve("team/mine.toml"),
            "tree = 'trees/main.xml'\n# Slow.\nrobot.speed = 1\n");
  }

  @Test
  void findsTheBetterValueAndConfirmsItOnFreshSeeds() throws IOException {
    Verdict verdict = tune("a", 4, "robot.speed=0.5:3").orElseThrow();
    assertThat(verdict.finding()).isEqualTo(Verdict.Finding.BETTER);
    assertThat(Setup.read(verdict.setup(), plugins).robot().limits().speed()).isBetween(1.6, 2.4);
    assertThat(verdict.setup()).content().contains("# Slow.", "../team/trees/main.xml");
    Map<Long, Long> bySeed =
        played.stream()
            .collect(Collectors.groupingBy(Fixture::seed, TreeMap::new, Collectors.counting()));
    // Four candidates on each of the generations' seeds, then two teams on each of six more.
    assertThat(bySeed.values()).containsExactly(4L, 4L, 4L, 4L, 2L, 2L, 2L, 2L, 2L, 2L);
  }

  @Test
  void goesOnWhereItStoppedAndOnlyWithTheSameSearch() throws IOException {
    Verdict whole = tune("a", 2, "robot.speed").orElseThrow();
    int matches = played.size();
    played.clear();
    budget = 6;
    assertThat(tune("b", 1, "robot.speed")).isEmpty();
    budget = Integer.MAX_VALUE;
    assertThat(tune("b", 2, "robot.speed").orElseThrow().values()).isEqualTo(whole.values());
    // Only the two matches of the confirmation that was cut short were in vain.
    assertThat(played).hasSize(matches + 2);
    assertThatThrownBy(() -> tune("b", 2, "robot.speed=1:2"))
        .hasMessageContaining("began with --vary [robot.speed=0.5:1.5]");
  }

  @Test
  void writesTreesThatStandAloneAndAdmitsThatTheyAreNoBetter() throws IOException {
    goalsForSpeed = 0;
    Verdict verdict = tune("a", 1, "tree.Main.Wait:2.time=100:200").orElseThrow();
    assertThat(verdict.sentence()).contains("no better");
    assertThat(folder.resolve("a/tuned-trees/main.xml"))
        .content()
        .contains("time=\"10\"", "path=\"2-main.xml\"")
        .containsPattern("time=\"1\\d\\d\"");
    assertThat(folder.resolve("a/tuned-trees/rules.fcl")).exists();
    Files.move(folder.resolve("team"), folder.resolve("gone"));
    assertThat(Commands.run("play", "--blue", verdict.setup(), "--duration", 0.1).exit()).isZero();
  }

  /** Never edit the fixture: its journals fit only the candidates that the same draws give. */
  @Test
  void storedSearchOpensOnceItsOtherVersionIsAccepted() throws IOException {
    Path frozen = FROZEN.resolve("format-2/search");
    Path copy = folder.resolve("search");
    try (Stream<Path> files = Files.walk(frozen)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(frozen.relativize(file)));
      }
    }
    String flags =
        "tune --vary robot.speed=1:3 --generations 1 --matches 1 --confirm 6 --duration 0.1";
    var command = new ArrayList<Object>(List.of(flags.split(" ", -1)));
    command.addAll(List.of("--out", copy, copy.resolve("team.toml")));
    assertThat(Commands.run(command.toArray()).err())
        .contains("played with pitchwork 1.0.0.202612210857, not");
    command.add("--mix-versions");
    assertThat(Commands.run(command.toArray()).out()).contains("2.097", "no better");
    assertThat(copy.resolve("generation-1/matches-1-of-1.jsonl"))
        .hasSameTextualContentAs(frozen.resolve("generation-1/matches-1-of-1.jsonl"));
  }

  /** The built product, whose shards are started by a stand-in for sbatch. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void productTunesAShippedPortThroughSlurm() throws IOException {
    Map<String, String> programs =
        Map.of(
            "squeue",
            "",
            "sbatch",
            "while [ \"${1#-}\" != \"$1\" ]; do shift; done\nSLURM_ARRAY_TASK_ID=1 sh \"$@\" >&2; echo 5");
    for (Map.Entry<String, String> program : programs.entrySet()) {
      Path file =
          Files.writeString(folder.resolve(program.getKey()), "#!/bin/sh\n" + program.getValue());
      assertThat(file.toFile().setExecutable(true)).isTrue();
    }
    String port =
        new Original(Path.of("default"), plugins)
            .knobs().stream()
                .filter(knob -> knob.key().startsWith("tree.") && !knob.whole() && knob.value() > 0)
                .findFirst()
                .orElseThrow()
                .key();
    String command =
        "tune --against team/mine.toml --generations 1 --matches 1 --confirm 6 --duration 0.05 --sim half=60 --slurm 1 --json --out a --vary ";
    try (Product tune =
        Product.startScript(
            System.getProperty("pitchwork.command"),
            Map.of("PATH", folder + File.pathSeparator + System.getenv("PATH")),
            folder,
            (Object[]) (command + port).split(" ", -1))) {
      Product.Result result = tune.await();
      assertThat(result.out()).as(result.err()).contains("\"finding\":\"unproven\"");
    }
    assertThat(folder.resolve("a/confirmation-1/matches-1-of-1.jsonl"))
        .content()
        .containsPattern("\"org.pitchwork.soccer\":\"\\d.*\"pitchwork\":\"\\d");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --out a                           | --vary: name a setting or a port
          --vary robot.sped                 | did you mean 'robot.speed'?
          --vary robot.speed=3:1            | is no range
          --vary robot.speed=1:99           | must stay from 0.01 to 10
          --vary rate --vary rate           | is named twice
          --vary rate --weigh shot=1        | did you mean 'shots'?
          --vary rate --confirm 2           | --confirm: must be from 6
          --vary rate --sbatch=--time=1     | --sbatch: needs --slurm
          --vary rate --slurm 2 --sbatch 30 | is no option
          --vary rate                       | --out: name a folder
          """)
  void badInputIsExplained(String arguments, String message) {
    Product.Result result = Commands.run((Object[]) ("tune " + arguments).split(" ", -1));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(message).hasLineCount(1);
  }

  @Override
  public void show(double share, Supplier<String> text) {}

  @Override
  public void println(String line) {}

  private Optional<Verdict> tune(String out, int generations, String choice) throws IOException {
    var original = new Original(start, plugins);
    var search =
        new Search(
            original,
            original.axes(List.of(choice)),
            List.of(start),
            Objective.GOALS,
            1,
            generations,
            4,
            1,
            0.25,
            6);
    var arrangement =
        new Arrangement(Division.B, Settings.defaults(), Optional.empty(), 1, plugins);
    var regulations = new Regulations(arrangement, List.of(), 0, Map.of(), false);
    return new Tuner(
            search, regulations, this::makeUp, Files.createDirectories(folder.resolve(out)), this)
        .run();
  }

  private void makeUp(Organiser organiser, Records records, Optional<Path> place, Audience unused)
      throws IOException {
    try (Journal journal = Journal.open(place.orElseThrow(), Shard.WHOLE, organiser.plan())) {
      for (Fixture fixture : records.lacking(organiser.plan().fixtures())) {
        if (budget-- > 0) {
          var result =
              new Result(
                  fixture, 1, side(organiser, fixture.blue()), side(organiser, fixture.yellow()));
          played.add(fixture);
          records.add(result);
          journal.add(result);
        }
      }
    }
  }

  /** The best speed is 2 m/s. */
  private Result.Side side(Organiser organiser, int entrant) {
    double speed =
        ((Contender.Ours) organiser.teams().get(entrant)).setup().robot().limits().speed();
    return new Result.Side(
        Map.of("goals", (int) (goalsForSpeed * (2 - Math.abs(speed - 2)))), Map.of());
  }
}
