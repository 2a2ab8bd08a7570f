package org.pitchwork.tree.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.script.BoundScript;

/** Makes one tree instance from its specs. */
public final class TreeBuilder {
  private final Session session;
  private final Problems problems;
  private final Wiring wiring;
  private final boolean checking;
  private final List<TreeNode> nodes = new ArrayList<>();
  private final Set<NodeLibrary> libraries = new LinkedHashSet<>();

  private TreeBuilder(
      TreeHost host, Map<String, Object> constants, Problems problems, boolean checking) {
    this.session = new Session(host, constants);
    this.problems = problems;
    this.wiring = new Wiring(problems);
    this.checking = checking;
  }

  /**
   * Builds a tree.
   *
   * @throws InputException with every error, those already among the problems included
   */
  public static Tree build(
      String id, NodeSpec root, Map<String, Object> constants, TreeHost host, Problems problems) {
    var builder = new TreeBuilder(host, constants, problems, false);
    builder.add(root, null, new Blackboard(null, false));
    builder.wiring.finish(Set.of());
    if (problems.hasErrors()) {
      builder.session.close();
      problems.throwErrors();
    }
    return new Tree(
        id,
        List.copyOf(builder.nodes),
        List.copyOf(builder.libraries),
        problems.list(),
        builder.session);
  }

  /**
   * Builds a tree with no host, only to find its problems.
   *
   * @param supplied tells which keys of the outermost blackboard a caller will write
   */
  public static void check(
      NodeSpec root, Map<String, Object> constants, Predicate<String> supplied, Problems problems) {
    var host =
        new TreeHost(
            () -> 0,
            new SplittableRandom(0),
            error -> problems.warn(error.node().place(), error.fault().message()));
    var builder = new TreeBuilder(host, constants, problems, true);
    var blackboard = new Blackboard(null, false);
    builder.add(root, null, blackboard);
    var exempt = new HashSet<>(blackboard.entries().values());
    exempt.removeIf(entry -> !supplied.test(entry.name()));
    builder.wiring.finish(exempt);
    builder.session.close();
  }

  private TreeNode add(NodeSpec spec, @Nullable TreeNode parent, Blackboard blackboard) {
    var node = new TreeNode(spec, nodes.size(), parent, blackboard, session);
    nodes.add(node);
    if (spec.library() != null) {
      libraries.add(spec.library());
    }
    Blackboard inner = spec.call() == null ? blackboard : open(spec, spec.call(), blackboard);
    for (Binding binding : spec.bindings()) {
      spec.type().port(binding.port()).ifPresent(port -> wiring.connect(node, port, binding));
    }
    Hooks hooks = hooks(spec, node);
    if (!spec.children().isEmpty()) {
      var children = new ArrayList<TreeNode>();
      for (NodeSpec child : spec.children()) {
        children.add(add(child, node, inner));
      }
      node.adopt(children);
    }
    construct(spec, node, hooks);
    return node;
  }

  private static Blackboard open(NodeSpec spec, NodeSpec.Call call, Blackboard outer) {
    var inner = new Blackboard(outer, call.autoremap());
    for (Binding binding : spec.bindings()) {
      Entry entry = binding.key() == null ? new Entry(binding.port()) : outer.entry(binding.key());
      if (binding.literal() != null) {
        entry.set(binding.literal());
      }
      inner.put(binding.port(), entry);
    }
    return inner;
  }

  private @Nullable Hooks hooks(NodeSpec spec, TreeNode node) {
    if (spec.hooks().isEmpty()) {
      return null;
    }
    var bound = new EnumMap<Hook, BoundScript>(Hook.class);
    spec.hooks().forEach((hook, script) -> bound.put(hook, wiring.bind(node, script)));
    return new Hooks(bound);
  }

  private void construct(NodeSpec spec, TreeNode node, @Nullable Hooks hooks) {
    var context = new Context(node, spec, session, wiring);
    try {
      node.install(spec.type().create(context), hooks);
      if (spec.type().takesExtraInputs()) {
        refuseUnconnected(spec, context.extraInputs());
      }
    } catch (InputException e) {
      problems.error(spec.place(), spec.type() + ": ", e);
    } catch (MissingService e) {
      if (!checking) {
        wiring.error(node, String.valueOf(e.getMessage()));
      }
    } catch (RuntimeException | LinkageError | AssertionError e) {
      wiring.error(node, "its constructor threw " + NodeError.describe(e));
    }
  }

  private void refuseUnconnected(NodeSpec spec, Collection<String> extraInputs) {
    var known = new ArrayList<>(extraInputs);
    spec.type().ports().forEach(port -> known.add(port.name()));
    for (Binding binding : spec.bindings()) {
      if (!known.contains(binding.port())) {
        problems.error(
            spec.place().atLine(binding.line()),
            spec.type()
                + " has no port '"
                + binding.port()
                + "'"
                + NearMatch.hint(binding.port(), known));
      }
    }
  }
}
