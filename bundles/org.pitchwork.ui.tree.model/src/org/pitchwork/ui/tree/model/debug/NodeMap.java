package org.pitchwork.ui.tree.model.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitchwork.runtime.report.TreeReport;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Revision;
import org.pitchwork.ui.tree.model.files.Spot;
import org.pitchwork.ui.tree.model.files.Workspace;

/**
 * Which element each node of a running or recorded tree came from. Each tree is matched as a whole
 * against the saved revisions of its file, so a status never lands on the wrong node.
 */
final class NodeMap {
  private record Saved(OpenFile file, List<Revision> revisions) {}

  private final List<TreeReport.Node> nodes;
  private final List<List<Integer>> children = new ArrayList<>();
  private final @Nullable NodeRef[] refs;
  private final int[] callers;
  private final Map<NodeRef, List<Integer>> instances = new HashMap<>();
  private final Map<Revision, Map<Integer, List<XmlElement>>> rootsByLine = new HashMap<>();

  private NodeMap(List<TreeReport.Node> nodes, Map<String, Saved> files) {
    this.nodes = nodes;
    refs = new NodeRef[nodes.size()];
    callers = new int[nodes.size()];
    for (int i = 0; i < nodes.size(); i++) {
      children.add(new ArrayList<>(0));
      if (nodes.get(i).parent() >= 0) {
        children.get(nodes.get(i).parent()).add(i);
      }
    }
    var bySource = new HashMap<String, Optional<Saved>>();
    for (int i = 0; i < nodes.size(); i++) {
      if (refs[i] == null) {
        callers[i] = nodes.get(i).parent();
        Optional<Saved> saved =
            bySource.computeIfAbsent(nodes.get(i).source(), name -> Workspace.lookUp(files, name));
        if (saved.isPresent()) {
          placeTree(i, saved.get());
        }
      }
    }
  }

  /** Returns a maker of maps for the files as they are saved now. Any thread may use it. */
  static Function<List<TreeReport.Node>, NodeMap> against(Workspace workspace) {
    var files = new HashMap<String, Saved>();
    workspace.byName().forEach((name, file) -> files.put(name, new Saved(file, file.saved())));
    return nodes -> new NodeMap(nodes, files);
  }

  List<TreeReport.Node> nodes() {
    return nodes;
  }

  List<Integer> children(int index) {
    return children.get(index);
  }

  /** Tells whether every node was found. */
  boolean isComplete() {
    return IntStream.range(0, refs.length).allMatch(i -> refs[i] != null);
  }

  List<Integer> instances(NodeRef node) {
    return instances.getOrDefault(node, List.of());
  }

  /** Returns the instances that are reached through a spot's calls, whatever comes before those. */
  List<Integer> instances(Spot spot) {
    List<Integer> all = instances(spot.node());
    return spot.calls().isEmpty()
        ? all
        : all.stream().filter(index -> isReached(index, spot.calls())).toList();
  }

  Optional<Spot> spot(int index) {
    var calls = new ArrayList<NodeRef>();
    for (int call = callers[index]; call >= 0 && refs[call] != null; call = callers[call]) {
      calls.add(refs[call]);
    }
    Collections.reverse(calls);
    return Optional.ofNullable(refs[index]).map(node -> new Spot(List.copyOf(calls), node));
  }

  private boolean isReached(int index, List<NodeRef> calls) {
    int at = index;
    for (int i = calls.size() - 1; i >= 0; i--) {
      at = callers[at];
      if (at < 0 || !calls.get(i).equals(refs[at])) {
        return false;
      }
    }
    return true;
  }

  private void placeTree(int root, Saved saved) {
    for (Revision revision : saved.revisions()) {
      Map<Integer, List<XmlElement>> roots =
          rootsByLine.computeIfAbsent(
              revision,
              unused ->
                  Nodes.trees(revision.document()).stream()
                      .flatMap(tree -> tree.children().stream())
                      .collect(Collectors.groupingBy(XmlElement::line)));
      for (XmlElement element : roots.getOrDefault(nodes.get(root).line(), List.of())) {
        if (matches(root, element)) {
          place(root, element, saved.file(), revision, callers[root]);
          return;
        }
      }
    }
  }

  private boolean matches(int index, XmlElement element) {
    TreeReport.Node node = nodes.get(index);
    List<Integer> below = children.get(index);
    return node.line() == element.line()
        && node.name().equals(Nodes.label(element))
        && (Nodes.isCall(element) || below.size() == element.children().size())
        && IntStream.range(0, element.children().size())
            .allMatch(i -> i < below.size() && matches(below.get(i), element.children().get(i)));
  }

  private void place(int index, XmlElement element, OpenFile file, Revision revision, int caller) {
    var ref = new NodeRef(file, revision.id(element));
    refs[index] = ref;
    callers[index] = caller;
    instances.computeIfAbsent(ref, unused -> new ArrayList<>(1)).add(index);
    for (int i = 0; i < element.children().size(); i++) {
      place(children.get(index).get(i), element.children().get(i), file, revision, caller);
    }
  }
}
