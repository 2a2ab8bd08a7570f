package org.pitchwork.tree.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.script.BoundScript;
import org.pitchwork.tree.script.Script;

/**
 * Ties ports and scripts to entries while a tree is built, and finds entries that nothing writes.
 */
final class Wiring {
  private record Read(TreeNode node, Place place, String key, Entry entry) {}

  /** Suggestions compare with every key, so a generated tree gets them only for its first few. */
  private static final int MOST_SUGGESTIONS = 100;

  private final Problems problems;
  private final List<Read> unanswered = new ArrayList<>();
  private final Numerals numerals = new Numerals();
  private boolean loading = true;

  Wiring(Problems problems) {
    this.problems = problems;
  }

  void connect(TreeNode node, Port<?> port, Binding binding) {
    String key = binding.key();
    if (key == null) {
      return;
    }
    Place place = node.place().atLine(binding.line());
    Entry entry =
        port.direction() == Port.Direction.INPUT ? read(node, place, key) : write(node, key);
    try {
      entry.connect(port.type(), place);
    } catch (InputException e) {
      problems.error(
          place, "port '" + port + "' of " + node.type() + " cannot use {" + key + "}: ", e);
    }
  }

  BoundScript bind(TreeNode node, Script script) {
    for (Script.Mention mention : script.mentions()) {
      if (mention.access() == Script.Access.CREATE) {
        Entry created = write(node, mention.name());
        if (loading) {
          numerals.noteCreated(created);
        }
      } else {
        read(node, node.place(), mention.name());
      }
      if (mention.access() == Script.Access.UPDATE) {
        node.blackboard().entry(mention.name()).noteUpdater();
      }
    }
    if (loading) {
      numerals.noteUses(node, script);
    }
    return script.bind(node.blackboard()::entry);
  }

  /** Notes that a node stores in an entry, unconverted, what one of its ports is given. */
  void noteStored(TreeNode node, Binding given, Entry target) {
    String key = given.key();
    if (key != null) {
      numerals.noteCopy(node.blackboard().entry(key), target);
    } else {
      numerals.noteText(target, String.valueOf(given.literal()));
    }
  }

  Entry read(TreeNode node, Place place, String key) {
    Entry entry = node.blackboard().entry(key);
    if (loading && !entry.hasWriter()) {
      unanswered.add(new Read(node, place, key, entry));
    }
    return entry;
  }

  Entry write(TreeNode node, String key) {
    Entry entry = node.blackboard().entry(key);
    entry.noteWriter();
    return entry;
  }

  void error(TreeNode node, String message) {
    problems.error(node.place(), node.type() + ": " + message);
  }

  /**
   * Ends the loading, and warns once of each entry that is read but never written, unless exempt.
   */
  void finish(Set<Entry> exempt) {
    loading = false;
    var told = new HashSet<>(exempt);
    for (Read read : unanswered) {
      if (!read.entry().hasWriter() && told.add(read.entry())) {
        String advice = told.size() - exempt.size() < MOST_SUGGESTIONS ? advice(read) : "";
        problems.warn(
            read.place(),
            read.node().type()
                + " reads the entry '"
                + read.key()
                + "', which nothing writes"
                + advice);
      }
    }
    unanswered.clear();
    numerals.report(problems);
  }

  private String advice(Read read) {
    for (TreeNode above = read.node().parent().orElse(null);
        above != null;
        above = above.parent().orElse(null)) {
      Entry outer = above.blackboard().entries().get(read.key());
      if (above.subtreeId().isPresent() && outer != null && outer.hasWriter()) {
        return "; pass it to the SubTree at " + above.place() + " with " + read.key() + "=\"{=}\"";
      }
    }
    List<String> written =
        read.node().blackboard().entries().entrySet().stream()
            .filter(e -> e.getValue().hasWriter())
            .map(Map.Entry::getKey)
            .toList();
    return NearMatch.closest(read.key(), written)
        .map(key -> "; did you mean '" + key + "'?")
        .orElse(
            "; set it first, with an output port or with " + read.key() + " := ... in a Script");
  }
}
