package org.pitchwork.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.engine.NodeError;
import org.pitchwork.tree.engine.Problem;
import org.pitchwork.tree.nav2.Nav2Nodes;
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.thesis.ThesisNodes;
import org.pitchwork.tree.xml.Declaration;
import org.pitchwork.tree.xml.Palette;
import org.pitchwork.tree.xml.Project;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.TreeLoader;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.tree.xml.trace.StandIns;
import org.pitchwork.tree.xml.trace.Trace;
import org.pitchwork.tree.xml.upgrade.Upgrade;

/**
 * Checks, upgrades, declares, loads and ticks tree files. No node may fail with anything but a
 * message.
 */
public final class Trees implements FuzzTarget {
  private static final String VERSION_3 =
      """
      <?xml version="1.0" encoding="ISO-8859-1"?>
      <!DOCTYPE root>
      <root main_tree_to_execute="Main">
        <include path="part.xml"/>
        <BehaviorTree ID="Main">
          <SequenceStar name="a &amp; b &#228;"> <!-- a comment -->
            <SetBlackboard output_key="{k}" value="1"/>
            <Action ID="Sum" result="total" x="${k}"/>
            <Decorator ID="BlackboardCheckInt" value_A="{k}" value_B="1" return_on_mismatch="RUNNING">
              <SubTree ID="Part" p="k" __shared_blackboard="false"/>
            </Decorator>
            <BlackboardCheckString value_A="=" value_B="b">
              <SubTreePlus ID="Part" __autoremap="1" p="007"/>
            </BlackboardCheckString>
            <Parallel threshold="1">
              <RetryUntilSuccesful num_attempts="2"><Sum x="1"/></RetryUntilSuccesful>
              <RoundRobin><Sum/></RoundRobin>
            </Parallel>
          </SequenceStar>
        </BehaviorTree>
        <TreeNodesModel>
          <Action ID="Sum">
            <output_port name="result" type="int"><![CDATA[The <sum>]]></output_port>
            <input_port name="x" type="unsigned int" default="${k}"/>
          </Action>
          <Control ID="RoundRobin"/>
          <SubTree ID="Part">
            <input_port name="p" default="="/>
            <input_port name="__shared_blackboard"/>
          </SubTree>
        </TreeNodesModel>
      </root>
      """;

  private static final String FOREIGN =
      """
      <root BTCPP_format="4"><BehaviorTree ID="Main"><Vote quorum="2">
        <LoopDouble queue='json:[1, -2.5e1, "3"]' value="{v}"><Wave at="{v}"/></LoopDouble>
        <LoopString queue='json:["a\\u00e9\\n", [true], {"k": null}]'><MoveTo frame="a"/></LoopString>
        <ComputePathToPose goal='json:{"y": 1, "x": 2, "theta": 0, "__type": "Pose"}'/>
        <SetBlackboard output_key="a" value="9"/><SetBlackboard output_key="b" value="{a}"/>
        <ScriptCondition code="a + b > b"/>
      </Vote></BehaviorTree></root>
      """;

  private final Path file = Samples.scratch("fuzz.xml");
  private final List<NodeLibrary> libraries = Shipped.PLUGINS.all(NodeLibrary.class);
  private final TreeLoader loader = new TreeLoader(libraries);
  private final List<NodeType> types = new ArrayList<>();

  @Override
  public List<byte[]> samples() throws IOException {
    List.of(new StandardNodes(), new ThesisNodes(), new Nav2Nodes())
        .forEach(library -> types.addAll(library.nodeTypes()));
    Files.copy(
        Samples.ROOT.resolve("examples/move-selector/move.fcl"), Samples.scratch("move.fcl"));
    Files.writeString(
        Samples.scratch("part.xml"),
        "<root><BehaviorTree ID='Part'><AlwaysSuccess/></BehaviorTree></root>");
    Files.writeString(Samples.scratch("back.xml"), "<root><include path='fuzz.xml'/></root>");
    var samples =
        new ArrayList<>(
            Samples.files(
                ".xml",
                "examples/move-selector",
                "examples/trees",
                "bundles/org.pitchwork.navigation/src"));
    samples.addAll(Samples.texts(VERSION_3, FOREIGN));
    return samples;
  }

  @Override
  public byte[] invent(Random random, byte[] mutant) {
    return random.nextInt(3) > 0
        ? mutant
        : new TreeGrammar(new Dice(random), types).file().getBytes(UTF_8);
  }

  @Override
  public void consume(byte[] input) throws IOException {
    TreeSource source = new TreeSource.OnDisk(Files.write(file, input));
    for (Problem problem : loader.check(source, Palette.EMPTY)) {
      if (problem.message().contains("its constructor threw")) {
        throw new AssertionError(problem);
      }
    }
    Upgrade upgrade = Upgrade.of(TreeFile.read(source), Palette.EMPTY);
    if (upgrade.changed()) {
      Files.write(file, upgrade.document().file().toBytes());
    }
    Project project = loader.open(source);
    Files.write(
        file,
        Declaration.addAll(
                project.files().get(0).document(), loader.undeclared(project, Palette.EMPTY))
            .file()
            .toBytes());
    var standIns =
        new TreeLoader(
            new StandIns(Map.of()).libraries(libraries, loader.open(source), Palette.EMPTY));
    var errors = new ArrayList<NodeError>();
    try (var trace =
        new Trace(host -> standIns.load(source, host), 0.1, 1, error -> note(error, errors))) {
      trace.steps(8);
    }
    if (!errors.isEmpty()) {
      throw new AssertionError(errors.get(0));
    }
  }

  private static void note(NodeError error, List<NodeError> errors) {
    if (!(error.cause() instanceof InputException) && errors.isEmpty()) {
      errors.add(error);
    }
  }
}
