package org.pitchwork.ui.tree.model.debug;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.behaviour.TreeDebugger.Trigger;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.ui.session.Journal;
import org.pitchwork.ui.session.StoredValues;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.OpenFile;

/**
 * Keeps the breakpoints between starts. Each is stored under a number, with its file, its tree, the
 * positions that lead to its node, and that node's name. Forced results are not kept.
 */
public final class BreakpointFile {
  private final Path file;
  private final Debugger debugger;
  private Map<String, String> stored = Map.of();

  public BreakpointFile(Path file, Debugger debugger) {
    this.file = file;
    this.debugger = debugger;
  }

  /** Sets the breakpoints again, and logs those whose nodes have gone. */
  public void restore(Journal journal) {
    try {
      stored = Files.exists(file) ? StoredValues.read(file) : Map.of();
      for (int number = 1; stored.containsKey(number + ".file"); number++) {
        String prefix = number + ".";
        Trigger trigger = trigger(value(prefix + "at"));
        debugger
            .openQuietly(value(prefix + "file"))
            .flatMap(opened -> find(opened, prefix))
            .ifPresentOrElse(
                node -> debugger.inherit(node, trigger),
                () ->
                    journal.note(
                        "tree",
                        "dropped the breakpoint at "
                            + value(prefix + "node")
                            + ", which is no longer in "
                            + value(prefix + "file")));
      }
    } catch (InputException e) {
      stored = Map.of();
      StoredValues.setAside(file, e, journal);
    }
  }

  /**
   * Returns a job for any thread that writes the breakpoints as they are now, if they have changed.
   * It throws an {@link InputException} if it cannot.
   */
  public Runnable job() {
    var values = new HashMap<String, String>();
    int number = 0;
    for (NodeRef node : debugger.marked()) {
      Trigger trigger = debugger.mark(node).trigger();
      Optional<XmlElement> tree = node.tree().flatMap(NodeRef::element);
      if (trigger != Trigger.NEVER && tree.isPresent()) {
        String prefix = ++number + ".";
        values.put(prefix + "file", node.file().address());
        values.put(prefix + "tree", Nodes.subject(tree.get()));
        values.put(prefix + "path", path(node.element().orElseThrow()));
        values.put(prefix + "node", node.label());
        values.put(prefix + "at", Words.lower(trigger));
      }
    }
    if (values.equals(stored)) {
      return () -> {};
    }
    stored = values;
    return () -> StoredValues.write(file, "Breakpoints of the Pitchwork tree editor", values);
  }

  /**
   * A node that another program has moved is found by its name, if no other in the tree has that.
   */
  private Optional<NodeRef> find(OpenFile opened, String prefix) {
    String treeId = value(prefix + "tree");
    String name = value(prefix + "node");
    String path = value(prefix + "path");
    List<XmlElement> named =
        Nodes.trees(opened.document()).stream()
            .filter(tree -> Nodes.subject(tree).equals(treeId))
            .flatMap(tree -> Nodes.branch(opened.document(), tree).stream().skip(1))
            .filter(node -> Nodes.label(node).equals(name))
            .toList();
    return named.stream()
        .filter(node -> named.size() == 1 || path(node).equals(path))
        .findFirst()
        .map(opened::ref);
  }

  private Trigger trigger(String word) {
    return Stream.of(Trigger.START, Trigger.SUCCESS, Trigger.FAILURE)
        .filter(trigger -> Words.lower(trigger).equals(word.strip()))
        .findFirst()
        .orElseThrow(this::damage);
  }

  private String value(String key) {
    return Optional.ofNullable(stored.get(key)).orElseThrow(this::damage);
  }

  private InputException damage() {
    return new InputException(file.toString(), 0, "is damaged");
  }

  private static String path(XmlElement node) {
    return Nodes.isTree(node) ? "" : path(node.parent().orElseThrow()) + "/" + Nodes.position(node);
  }
}
