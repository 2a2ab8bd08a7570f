package org.pitchwork.system.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.cli.JsonLines;
import org.pitchwork.cli.mpc.ProblemReader;
import org.pitchwork.cli.plan.SceneReader;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.lab.ScenarioFile;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.TomlSection;
import org.pitchwork.system.Product;
import org.pitchwork.system.Stack;
import org.pitchwork.system.platform.Commands;

/** Each limit of the TOML and JSON files, at the limit and just past it. */
class LimitsTest {
  private static final String PROBLEM =
      """
      {"id":"a","N":2,"start":[0,0,0],"goal":[1,0,0],"circles":[],"params":{"wheel_radius":0.1,\
      "lx":0.1,"ly":0.1,"robot_radius":0.2,"dt":0.2,"u_max":4,"Q":[1,1,1],"R":[1,1,1,1],\
      "Q_terminal":[1,1,1]}}\
      """;
  private static final String SCENE =
      """
      {"id":"a","bounds":[-3,-2,3,2],"robot_radius":0.1,"start":[0,0],"goal":[2,0],"circles":[]}\
      """;

  @TempDir Path folder;

  private static void assertLimit(
      int most, String message, Consumer<String> reader, IntFunction<String> text) {
    reader.accept(text.apply(most));
    assertThatThrownBy(() -> reader.accept(text.apply(most + 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static String list(int count, String item) {
    return "[" + (item + ",").repeat(count - 1) + item + "]";
  }

  private static String numbered(int count, String text) {
    return IntStream.range(0, count)
        .mapToObj(i -> text.replace("#", "n" + i))
        .collect(Collectors.joining("\n"));
  }

  private static void json(String text) {
    JsonLines.read(TextFile.of("f", text), json -> json);
  }

  private Path file(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void toml() {
    Consumer<String> toml = text -> TomlSection.parse(TextFile.of("f", text), folder);
    assertLimit(1 << 18, "limit of 262144 characters", toml, "#"::repeat);
    assertLimit(128, "128", toml, depth -> "a = " + "[".repeat(depth + 1) + "]".repeat(depth + 1));
    assertLimit(
        10_000, "limit of 10000 lines", toml, lines -> "a = [\n" + "1,\n".repeat(lines - 2) + "]");
    assertLimit(
        200, "200 of them in a row", toml, lines -> "a = '''\n" + "\n".repeat(lines) + "b'''");
    assertThatThrownBy(() -> toml.accept("[" + "a.".repeat(5000) + "a]"))
        .hasMessageContaining("128");
    assertThatThrownBy(() -> Setup.parse(numbered(150, "# = 1"), Stack.plugins()))
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.faults()).hasSize(100));
  }

  @Test
  void anyNumberOfLinesMayBeCommentedOutAndFaultsKeepTheirLines() {
    String block = "# rate = 5\n\n".repeat(10_000);

    assertThatThrownBy(() -> Setup.parse(block + "rate = 0", Stack.plugins()))
        .hasMessageStartingWith("setup:20001: 'rate'");
    assertThatThrownBy(() -> Setup.parse("\nrate = 5\n" + block + "rate = 6", Stack.plugins()))
        .hasMessageStartingWith("setup:20003: not valid TOML")
        .hasMessageContaining("line 2,");
  }

  @Test
  void blankLinesInAStringAreKept() {
    String toml =
        "a = 'x\"\"\"' # '''\n\nb = \"\"\"1\\\"\"\"\n\n# 2\"\"\"\"\n\nc = '''\\\n\n'''\n\nd = \"\"";
    TomlSection root = TomlSection.parse(TextFile.of("f", toml), folder);

    assertThat(root.value("b")).contains("1\"\"\"\n\n# 2\"");
    assertThat(root.value("c")).contains("\\\n\n");
    assertThat(root.lineOf("d")).isEqualTo(11);
  }

  @Test
  void aPhraseOfAScenario() {
    assertLimit(
        1000,
        "at most 1000 characters",
        new Situation()::always,
        length -> "no ".repeat(330) + "goal" + " ".repeat(length - 994));
  }

  @Test
  void aNavigationScenario() {
    Consumer<String> room =
        text -> ScenarioFile.read(TextFile.of("f", "start = [0, 0, 0]\n" + text));
    assertLimit(500, "at most 500", room, count -> "goals = " + list(count, "[1, 1, 0]"));
    assertLimit(
        500,
        "at most 500 obstacles",
        room,
        count -> numbered(count, "obstacles.#.circle = [1, 1, 0]"));
    assertLimit(1000, "none beyond 1000", room, metres -> "known = [[" + metres + ", 0, 1]]");
    assertLimit(3600, "to 3600 s", room, seconds -> "duration = " + seconds);
    assertThatThrownBy(() -> room.accept("known = [[nan, 0, 1]]\narea = inf"))
        .hasMessageContainingAll("f:2:", "f:3:");
  }

  @Test
  void aLineOfJson() {
    assertLimit(
        64, "64 deep", LimitsTest::json, depth -> "{\"a\":".repeat(depth) + 1 + "}".repeat(depth));
    assertLimit(
        200_000,
        "limit of 200000",
        LimitsTest::json,
        tokens -> "{\"a\":" + list(tokens - 5, "0") + "}");
    assertLimit(
        1000, "1000 digits", LimitsTest::json, digits -> "{\"a\":" + "1".repeat(digits) + "}");
  }

  @Test
  void jsonThatWouldLoseSomethingIsRefusedWithItsCause() {
    assertThatThrownBy(() -> json("{\"circles\":[1],\"circles\":[]}"))
        .hasMessageContainingAll("f:1:", "Duplicate", "'circles'");
    assertThatThrownBy(() -> json("{}\n{\"a\":NaN}")).hasMessageContainingAll("f:2:", "'NaN'");
    assertThatThrownBy(() -> json("{\"a\":1,}")).hasMessageContaining("Unexpected character '}'");
    assertThatThrownBy(() -> json("[\n{},\n{}\n]"))
        .hasMessageStartingWith("f:1: this is a JSON list");
    assertThatThrownBy(() -> json(" \n")).hasMessage("f: the file is empty");
  }

  @Test
  void aScene() {
    Consumer<String> scene = text -> SceneReader.read(file("s.jsonl", text));
    assertLimit(
        10_000,
        "at most 10000 obstacles",
        scene,
        count -> SCENE.replace("[]", list(count, "[1,1,0]")));
    assertLimit(
        10_000, "none beyond 10000", scene, metres -> SCENE.replace("[2,", "[" + metres + ","));
  }

  @Test
  void aProblem() {
    Consumer<String> problem =
        text -> JsonLines.read(TextFile.of("f", text), ProblemReader::problem);
    assertLimit(
        2000, "from 1 to 2000", problem, steps -> PROBLEM.replace("\"N\":2", "\"N\":" + steps));
    assertLimit(
        500, "at most 500", problem, count -> PROBLEM.replace("[]", list(count, "[1,1,0]")));
    assertLimit(
        1_000_000_000,
        "to 1.0E9",
        problem,
        metres -> PROBLEM.replace("[1,0,0]", "[" + metres + ",0,0]"));
  }

  @Test
  void theStepsOfATrace() {
    // The steps are checked before the tree, which here ends the case at once.
    IntFunction<String> err =
        steps ->
            Commands.run(
                    "tree",
                    "trace",
                    file("c.jsonl", "{\"id\":1,\"xml\":\"\",\"steps\":" + steps + "}"))
                .err();

    assertThat(err.apply(1_000_000)).contains("case 1:1: the file is empty");
    assertThat(err.apply(1_000_001)).contains("from 0 to 1000000");
    Path two = file("two.jsonl", "{\"id\":1,\"xml\":\"\",\"steps\":500001}\n".repeat(2));
    assertThat(Commands.run("tree", "trace", two).err()).contains("together the cases");
  }

  @Test
  void theFuzzySelectorsOfATree() {
    String selector =
        "<FuzzySelector rules='"
            + Product.ROOT.resolve("examples/move-selector/move.fcl")
            + "' ball_distance='1' ball_speed='1'>"
            + "<AlwaysSuccess/>".repeat(3)
            + "</FuzzySelector>";
    IntFunction<String> faults =
        count ->
            Commands.run(
                    "tree",
                    "check",
                    file(
                        "t.xml",
                        "<root BTCPP_format='4'><BehaviorTree><Sequence>"
                            + selector.repeat(count)
                            + "</Sequence></BehaviorTree></root>"))
                .out();

    assertThat(faults.apply(500)).isEmpty();
    assertThat(faults.apply(501)).contains("limit of 500");
  }
}
