package org.pitchwork.benchmarks.tree;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.Tree;
import org.pitchwork.tree.engine.TreeHost;
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.xml.TreeLoader;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.tree.xml.trace.Probes;

/** The benchmarks' leaves, and trees of sequences over them. */
final class BenchmarkTrees implements NodeLibrary {
  /** Leaves come in several classes, as in a real tree, so that no call to one can be inlined. */
  static final int LEAF_CLASSES = 3;

  private static final Port<Integer> VALUE = Port.input("value", PortType.INT, "What to add.");
  private static final TreeLoader LOADER =
      new TreeLoader(List.of(new StandardNodes(), new Probes(), new BenchmarkTrees()));

  private static final class Count {
    long total;

    Status add(int amount) {
      total += amount;
      return total > 0 ? Status.SUCCESS : Status.FAILURE;
    }
  }

  @Override
  public String id() {
    return "benchmark";
  }

  @Override
  public String description() {
    return "Leaves that count.";
  }

  @Override
  public List<NodeType> nodeTypes() {
    return IntStream.range(0, LEAF_CLASSES)
        .boxed()
        .flatMap(
            kind ->
                Stream.of(
                    NodeType.action("Count" + kind, "", context -> counter(kind)),
                    NodeType.action("Read" + kind, "", context -> reader(kind, context), VALUE)))
        .toList();
  }

  /**
   * A root with 9 children and then 10 at each level, which makes exactly 10 to the power of levels
   * nodes.
   */
  static String xml(int levels, IntFunction<String> leaf, String otherTrees) {
    var xml =
        new StringBuilder(
            """
            <root BTCPP_format="4" main_tree_to_execute="Main">
            <BehaviorTree ID="Main">
            """);
    append(xml, levels, 9, 0, leaf);
    return xml.append("</BehaviorTree>\n").append(otherTrees).append("</root>\n").toString();
  }

  static Tree load(TreeSource source) {
    var host =
        new TreeHost(
            () -> 0,
            new SplittableRandom(1),
            error -> {
              throw new IllegalStateException(error.toString());
            });
    return LOADER.load(source, host.withService(Probes.Log.class, (name, event) -> {}));
  }

  private static void append(
      StringBuilder xml, int levels, int children, int number, IntFunction<String> leaf) {
    if (levels == 0) {
      xml.append("        ").append(leaf.apply(number)).append('\n');
      return;
    }
    xml.append("<Sequence>\n");
    for (int i = 0; i < children; i++) {
      append(xml, levels - 1, 10, number * 10 + i, leaf);
    }
    xml.append("</Sequence>\n");
  }

  private static Node counter(int kind) {
    var count = new Count();
    return switch (kind) {
      case 0 -> () -> count.add(1);
      case 1 -> () -> count.add(2);
      default -> () -> count.add(3);
    };
  }

  private static Node reader(int kind, NodeContext context) {
    var count = new Count();
    Input<Integer> value = context.input(VALUE);
    return switch (kind) {
      case 0 -> () -> count.add(value.get());
      case 1 -> () -> count.add(value.get() + 1);
      default -> () -> count.add(value.get() + 2);
    };
  }
}
