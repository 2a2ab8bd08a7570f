package org.pitchwork.tree.xml;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.engine.Problem;
import org.pitchwork.tree.engine.Tree;
import org.pitchwork.tree.nav2.Nav2Nodes;
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.thesis.ThesisNodes;
import org.pitchwork.tree.xml.trace.Probes;
import org.pitchwork.tree.xml.trace.Trace;

/** A tree under test, ticked ten times a simulated second. */
final class Run {
  record Library(String id, List<NodeType> nodeTypes) implements NodeLibrary {
    @Override
    public String description() {
      return "Nodes for a test.";
    }
  }

  final List<String> errors = new ArrayList<>();
  private final Trace trace;

  Run(TreeLoader loader, TreeSource source, long seed) {
    trace =
        new Trace(
            host -> loader.load(source, host), 0.1, seed, error -> errors.add(error.toString()));
  }

  static Run of(String root, NodeType... types) {
    return ofFile(file(root), types);
  }

  /** Runs each row of a table: a root node, a bar, and the ticks to {@link #expect}. */
  static void expectEach(String table) {
    assertThat(table.lines().map(row -> row.split("\\s*\\|\\s*", 2)))
        .isNotEmpty()
        .allSatisfy(row -> of(row[0].strip()).expect(row[1]));
  }

  static Run ofFile(String xml, NodeType... types) {
    return new Run(loader(types), source(xml), 1);
  }

  /** Wraps a root node, keeping it on line 1. Single quotes serve for attributes. */
  static String file(String root) {
    return "<root BTCPP_format='4'><BehaviorTree ID='Main'>" + root + "</BehaviorTree></root>";
  }

  /** Writes out the shorthand for a probe: {@code <a:RS/>} is named a and has the plan RS. */
  static String withProbes(String xml) {
    return xml.replaceAll("<(\\w+):([RSF]+)", "<Probe name='$1' plan='$2'");
  }

  static long allocatedBytes() {
    return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
  }

  static TreeSource source(String xml) {
    return new TreeSource.InMemory("t.xml", withProbes(xml));
  }

  static TreeLoader loader(NodeType... types) {
    return loader(new Library("test", List.of(types)));
  }

  static TreeLoader loader(NodeLibrary first, NodeLibrary... more) {
    return new TreeLoader(
        Stream.concat(
                Stream.of(
                    new StandardNodes(), new ThesisNodes(), new Nav2Nodes(), new Probes(), first),
                Stream.of(more))
            .toList());
  }

  static List<String> check(String xml, NodeType... types) {
    return loader(types).check(source(xml), Palette.EMPTY).stream().map(Problem::toString).toList();
  }

  List<String> steps(int count) {
    return trace.steps(count);
  }

  /** Expects ticks such as "R a:R, S a:S", with K for SKIPPED, and no errors. */
  void expect(String ticks) {
    List<String> expected = List.of(ticks.split(", ", -1));
    assertThat(steps(expected.size()))
        .map(line -> line.replace("SKIPPED", "K").replaceFirst("\\d+ (.)[A-Z]*", "$1"))
        .isEqualTo(expected);
    assertThat(errors).isEmpty();
  }

  Tree tree() {
    return trace.tree();
  }

  @Nullable Object value(String key) {
    return tree().blackboard().entry(key).value();
  }
}
