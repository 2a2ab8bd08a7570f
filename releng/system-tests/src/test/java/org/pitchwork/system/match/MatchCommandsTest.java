package org.pitchwork.system.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.system.platform.Commands.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.system.Product;

class MatchCommandsTest {
  private static final String NOT_SNAKE_CASE = "\"\\w*[-A-Z][^\"]*\":";

  private final Path folder;

  MatchCommandsTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @Test
  void momentOfAMatchBecomesAScenario() throws IOException {
    Path file = folder.resolve("moment.toml");
    Product.Result play = run("play", "--duration", 1, "--json", "--save-scenario", file);
    assertThat(play.out()).contains("\"passes_arrived\":0").doesNotContainPattern(NOT_SNAKE_CASE);
    assertThat(play.out())
        .startsWith("{\"score\":{\"blue\":0,\"yellow\":0},\"simulated_seconds\":1.0,");
    Files.writeString(
        file,
        Files.readString(file)
            .replace("duration = 10", "duration = 0.2")
            .replace("eventually = []", "eventually = ['goal']"));
    Product.Result scenario = run("scenario", file, "--plot", folder);
    assertThat(scenario.exit()).isOne();
    assertThat(scenario.out()).contains("'goal' never held", "0 of 1 held");
    assertThat(folder.resolve("moment-1.svg")).content().contains("0 keeper");
  }

  @Test
  void recordingIsDrawn() {
    Path log = folder.resolve("match.log.gz");
    Path picture = folder.resolve("match.svg");
    run("play", "--duration", 2.5, "--record", log);
    assertThat(run("plot", log, "--from", 1, "--out", picture).exit()).isZero();
    assertThat(picture).content().contains("1.0 to 2.", "prepare-kickoff blue", ">5</text>");
    assertThat(run("plot", log, "--from", 9, "--out", picture).err()).contains("nothing to draw");
  }

  @Test
  void shardsMergeIntoWhatOneRunGives() {
    Product.Result whole = tournament("--jobs", 2);
    tournament("--out", folder, "--shard", "2/2");
    assertThat(run("tournament", "merge", folder).err()).contains("1 matches are missing");
    tournament("--out", folder, "--shard", "1/2");
    assertThat(run("tournament", "merge", folder).out())
        .startsWith("2 of 2 matches")
        .isEqualTo(whole.out());
    assertThat(tournament("--out", folder).err()).contains("2 of 2 matches were played before");
  }

  @Test
  void journalOfTheFirstFormatIsResumedAndMerged() throws IOException {
    Path frozen =
        Product.ROOT.resolve("releng/system-tests/src/test/resources/fixtures/format-1/tournament");
    Path setup = frozen.resolve("rival.toml");
    Files.copy(frozen.resolve("matches-1-of-2.jsonl"), folder.resolve("matches-1-of-2.jsonl"));
    Product.Result before = run("tournament", "merge", folder, "--json");
    assertThat(before.out())
        .contains("\"played\":1,\"planned\":2", "\"name\":\"rival\"", "\"passes\":3.0");
    Product.Result resumed =
        run(
            "tournament",
            "default",
            setup,
            "--matches",
            2,
            "--seed",
            7,
            "--duration",
            9,
            "--sim",
            "vision-delay=0.02",
            "--out",
            folder);
    assertThat(resumed.err()).contains("1 of 2 matches were played before");
    assertThat(run("tournament", "merge", folder).out())
        .startsWith("2 of 2 matches")
        .isEqualTo(resumed.out());
  }

  /** Inside the product, which needs every library that a tournament uses. */
  @Test
  void productWritesAllReports() {
    Product.Result result =
        Product.run(folder, "tournament", "--matches", 1, "--duration", 0.2, "--out", "results");
    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(folder.resolve("results/report.json"))
        .content()
        .contains("\"played\":1")
        .doesNotContainPattern(NOT_SNAKE_CASE);
    assertThat(folder.resolve("results/matches-1-of-1.jsonl"))
        .content()
        .contains("first_seed")
        .doesNotContainPattern(NOT_SNAKE_CASE);
    assertThat(folder.resolve("results/report.html"))
        .content()
        .contains("default against default 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          play --sim vison-delay=0          | did you mean 'vision-delay'?
          play --sim half=soon              | 'half' must be a number
          play --duration 0                 | --duration: must be more than 0
          play --plot nowhere/a.svg         | does not exist
          play --duration 5 --from 9        | --from: must be
          play --panels 121                 | --panels: must be from 1 to 120
          plot a.log --to 3601 --out a.svg  | a picture shows an hour at most
          tournament --jobs 1025            | --jobs: must be from 1 to 1024
          tournament --matches 1000001      | --matches: must give from 1
          scenario nothing.toml             | nothing.toml: no such file
          tournament --shard 1/2            | needs --out
          tournament --matches 0            | --matches: must give from 1
          tournament --record               | --record: needs --out
          sim serve --speed 0               | --speed: must be from 0.01 to 100
          sim serve --lock-step --no-wait   | --no-wait: contradicts --lock-step
          sim serve --patience 0            | --patience: must be more than 0
          referee --relay 127.0.0.1:10020   | --relay: needs another port
          run --lock-step --radio udp://127.0.0.1:9 | real robots do not wait
          sim serve --blue-port 70000       | --blue-port: must be from 1 to 65535
          sim serve --vision 127.0.0.1:port | --vision: '127.0.0.1:port' is not an address
          """)
  void badInputIsExplained(String arguments, String message) {
    Product.Result result = run((Object[]) arguments.split(" "));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(message).hasLineCount(1);
  }

  private static Product.Result tournament(Object... more) {
    return run(
        Stream.concat(Stream.of("tournament", "--matches", 2, "--duration", 0.5), Stream.of(more))
            .toArray());
  }
}
