package org.pitchwork.system.tree;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.cli.Cli;
import org.pitchwork.cli.tree.TreeCommand;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.system.Product;
import org.pitchwork.system.Product.Result;
import org.pitchwork.system.Stack;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;

class TreeCommandTest {
  /** Brings one tree file, and a node that needs a service. */
  private record Sample(URL file) implements NodeLibrary {
    @Override
    public String id() {
      return "sample";
    }

    @Override
    public String description() {
      return "A sample.";
    }

    @Override
    public List<NodeType> nodeTypes() {
      return List.of(
          NodeType.action("NeedsRobots", "Needs a host.", context -> context.service(Node.class)),
          NodeType.decorator(
              "Assign", "Needs a host too.", context -> context.service(Node.class)));
    }

    @Override
    public List<String> treeFiles() {
      return List.of("plays/game.xml");
    }

    @Override
    public Optional<URL> resource(String path) {
      return Optional.of(file);
    }
  }

  private final Plugins plugins = Stack.plugins();
  private Path folder = Path.of("");

  @BeforeEach
  void addLibrary(@TempDir Path temporary) throws IOException {
    folder = temporary;
    plugins.add(new Sample(tree("shipped.xml", "<NeedsRobots/>").toUri().toURL()));
  }

  private Result run(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int exit =
        new Cli(List.of(new TreeCommand(plugins)), "", new PrintWriter(out), new PrintWriter(err))
            .execute(
                Stream.concat(Stream.of("tree"), Stream.of(arguments).map(String::valueOf))
                    .toList());
    return new Result(exit, out.toString().replace("\r\n", "\n"), err.toString());
  }

  private Path tree(String name, String root) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        "<root BTCPP_format='4'><BehaviorTree ID='Main'>\n" + root + "</BehaviorTree></root>");
  }

  @Test
  void checkFailsOnErrorsAndOnlyIfStrictOnWarnings() throws IOException {
    Path bad = tree("bad.xml", "<Inverter/>");
    Path doubtful = tree("doubtful.xml", "<Sleep msec='{t}'/>");
    Result result = run("check", bad, doubtful, folder.resolve("missing.xml"));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.out().lines())
        .hasSize(3)
        .contains(bad + ":2: Inverter takes 1 child, but has 0");
    assertThat(run("check", doubtful).exit()).isZero();
    assertThat(run("check", "--strict", "--json", doubtful))
        .matches(
            strict ->
                strict.exit() == 2 && strict.out().contains("\"line\":2,\"severity\":\"warning\""));
  }

  @Test
  void anExportedPaletteStandsInForTheLibrary() throws IOException {
    Path palette =
        Files.writeString(
            folder.resolve("palette.xml"),
            run("palette", "sample").out().replace("NeedsRobots", "Elsewhere"));
    Path file = tree("t.xml", "<Elsewhere/>");
    assertThat(run("check", file).err()).contains("1 error", "--palette");
    assertThat(run("check", "--palette", palette, file).exit()).isZero();
  }

  @Test
  void upgradeKeepsTheEncodingAndEveryBackupAndGoesOnPastABadFile() throws IOException {
    String old =
        "\uFEFF<root>\r\n"
            + "<!-- für v3 -->\r\n"
            + "<BehaviorTree><SequenceStar><A/></SequenceStar></BehaviorTree></root>";
    Path file = Files.writeString(folder.resolve("old.xml"), old, UTF_16LE);
    Path earlier = Files.writeString(folder.resolve("old.xml.v3.bak"), "earlier");
    assertThat(run("upgrade", "--dry-run", file).err())
        .contains("old.xml:3: warning: SequenceStar");
    assertThat(file).content(UTF_16LE).isEqualTo(old);
    assertThat(run("upgrade", earlier, file).exit()).isEqualTo(2);
    assertThat(file)
        .content(UTF_16LE)
        .isEqualTo(
            old.replace("Star", "WithMemory").replace("<root>", "<root BTCPP_format=\"4\">"));
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.resolve("old.xml.v3.2.bak")).content(UTF_16LE).isEqualTo(old);
    assertThat(run("upgrade", file).out()).contains("already version 4");
  }

  @Test
  void traceStandsInForLeavesThatCannotRun() throws IOException {
    Path file =
        tree(
            "t.xml",
            "<Sequence _skipIf='parked'><Assign><NeedsRobots/></Assign><Dock name='home'"
                + " at='{x}'/></Sequence>");
    Result result = run("trace", file, "--plan", "home=RF", "--set", "parked=false", "--steps", 2);
    assertThat(result.out()).isEqualTo("1 RUNNING NeedsRobots:S home:R\n2 FAILURE home:F\n");
    assertThat(result.err()).contains("--plan: NeedsRobots", "Sequence: Assign");
    assertThat(run("trace", file, "--plan", "hoem=R").err()).contains("did you mean 'home'?");
    assertThat(run("trace", file).exit()).isEqualTo(1);
  }

  @Test
  void traceAnswersEachCaseOnALine() throws IOException {
    Path cases =
        Files.writeString(
            folder.resolve("cases.jsonl"),
            """
            {"id": "bad", "xml": "<root/>", "steps": 1}
            {"id": "good", "xml": "<root><BehaviorTree><Probe name='a' plan='RS'/></BehaviorTree></root>", "steps": 2}
            """);
    Result result = run("trace", cases);
    assertThat(result.out().lines())
        .hasSize(2)
        .last()
        .isEqualTo("{\"id\":\"good\",\"trace\":[\"1 RUNNING a:R\",\"2 SUCCESS a:S\"]}");
    assertThat(result.err()).contains("case bad:1: there is no <BehaviorTree> to run");
  }

  @Test
  void copyOverwritesNothing() {
    Path target = folder.resolve("mine");
    assertThat(run("copy", "sample", target).exit()).isZero();
    assertThat(target.resolve("plays/game.xml"))
        .hasSameBinaryContentAs(folder.resolve("shipped.xml"));
    assertThat(run("copy", "sample", target).err()).contains("exists already");
  }

  @Test
  void fuzzyShowsTheRulesThatFire() {
    Path rules = Product.ROOT.resolve("examples/move-selector/move.fcl");
    assertThat(run("fuzzy", rules, "ball_distance=5", "ball_speed=0.2").out())
        .startsWith("pace = 0.2000\n  0.8000  RULE 9 : IF");
    assertThat(run("fuzzy", rules, "ball_distance=5").err()).contains("ball_speed");
  }

  @Test
  void theNodeReferenceIsWhatTheNodesDeclare() {
    String declared = run("nodes", "--markdown", "standard", "thesis", "fuzzy", "nav2").out();
    assertThat(Product.ROOT.resolve("docs/tree-nodes.md"))
        .content(UTF_8)
        .contains("`Sequence`")
        .endsWith(declared);
  }

  @Test
  void checkDeclaresUnknownNodesInTheFileWhichThenServesAsAPalette() throws IOException {
    String tree =
        "<root BTCPP_format='4'><BehaviorTree ID='A'><Gate><Sleeep/></Gate></BehaviorTree></root>";
    Path file = Files.writeString(folder.resolve("declared.xml"), tree);
    Result declared = run("check", "--declare", file);
    assertThat(declared.exit()).isZero();
    assertThat(declared.err()).contains("declared Gate, Sleeep (or did you mean Sleep?)");
    Path bare = Files.writeString(folder.resolve("bare.xml"), tree);
    Result traced = run("trace", bare, "--palette", file, "--steps", 1);
    assertThat(traced.out()).isEqualTo("1 SUCCESS Sleeep:S\n");
    assertThat(traced.err()).contains("run as a Sequence: Gate");
  }
}
