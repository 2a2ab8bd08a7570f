package org.pitchwork.tree.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitchwork.tree.script.Script;
import org.pitchwork.tree.script.Values;

/**
 * Finds scripts that compare or add two numbers which SetBlackboard stored as text. As in
 * BehaviorTree.CPP, 9 is then more than 10, and their sum is 910.
 */
final class Numerals {
  private record Use(TreeNode node, Script.Pair pair) {}

  private final Map<Entry, String> stored = new LinkedHashMap<>();
  private final Map<Entry, List<Entry>> copies = new HashMap<>();
  private final Set<Entry> scripted = new HashSet<>();
  private final List<Use> uses = new ArrayList<>();

  void noteText(Entry target, String text) {
    if (Values.number(text) != null) {
      stored.merge(target, text, (old, next) -> isPlain(old) ? next : old);
    }
  }

  void noteCopy(Entry source, Entry target) {
    copies.computeIfAbsent(source, unused -> new ArrayList<>()).add(target);
  }

  /** An entry that a script creates may hold a number by then, and so converts the text. */
  void noteCreated(Entry entry) {
    scripted.add(entry);
  }

  void noteUses(TreeNode node, Script script) {
    script.pairs().forEach(pair -> uses.add(new Use(node, pair)));
  }

  void report(Problems problems) {
    stored.keySet().removeIf(entry -> !keepsText(entry));
    for (var waiting = new ArrayDeque<>(stored.keySet()); !waiting.isEmpty(); ) {
      Entry source = waiting.remove();
      for (Entry copy : copies.getOrDefault(source, List.of())) {
        if (keepsText(copy) && stored.putIfAbsent(copy, stored.getOrDefault(source, "")) == null) {
          waiting.add(copy);
        }
      }
    }
    uses.forEach(use -> report(use.node(), use.pair(), problems));
    stored.clear();
    copies.clear();
    scripted.clear();
    uses.clear();
  }

  private void report(TreeNode node, Script.Pair pair, Problems problems) {
    String left = stored.get(node.blackboard().entry(pair.left()));
    String right = stored.get(node.blackboard().entry(pair.right()));
    boolean equality = pair.operator().equals("==") || pair.operator().equals("!=");
    if (left != null && right != null && !(equality && isPlain(left) && isPlain(right))) {
      problems.warn(
          node.place(),
          "'"
              + pair.left()
              + " "
              + pair.operator()
              + " "
              + pair.right()
              + "' takes both as text, which is what SetBlackboard stores; for numbers, set both with := in a Script instead");
    }
  }

  private boolean keepsText(Entry entry) {
    return !entry.isTyped() && !(entry.value() instanceof Number) && !scripted.contains(entry);
  }

  /** Two such numbers are equal just when their texts are. */
  private static boolean isPlain(String number) {
    return number.matches("0|-?[1-9]\\d*");
  }
}
