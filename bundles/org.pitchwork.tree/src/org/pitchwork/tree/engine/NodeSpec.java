package org.pitchwork.tree.engine;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.script.Script;

/**
 * One checked node of a tree file. Every use of a subtree shares the same specs.
 *
 * @param library null for a SubTree or a stand-in
 * @param files reads a file named relative to the node's own
 * @param call set for a SubTree, whose bindings remap entries and whose child is the called root
 */
public record NodeSpec(
    NodeType type,
    @Nullable NodeLibrary library,
    String name,
    Place place,
    Function<String, TextFile> files,
    List<Binding> bindings,
    Map<Hook, Script> hooks,
    @Nullable Call call,
    List<NodeSpec> children) {

  /** The type of every SubTree element. */
  public static final NodeType SUBTREE =
      NodeType.decorator(
          "SubTree",
          "Runs another tree with a blackboard of its own.",
          context -> context.child()::tick);

  /** Which tree a SubTree runs, and whether it shares the entries that it does not remap. */
  public record Call(String treeId, boolean autoremap) {}

  @Nullable Binding binding(String port) {
    for (Binding binding : bindings) {
      if (binding.port().equals(port)) {
        return binding;
      }
    }
    return null;
  }
}
