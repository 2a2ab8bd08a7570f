package org.pitchwork.ui.tree.model.debug;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitchwork.tree.engine.Blackboard;
import org.pitchwork.tree.engine.Entry;
import org.pitchwork.tree.engine.TreeNode;
import org.pitchwork.ui.session.History;

/**
 * What the entries of the watched tree held in the last minute, as a list of the values that were
 * replaced. For the control thread.
 */
final class BlackboardLog {
  /** A tree that writes more than 55 entries in every cycle gets less than its minute. */
  static final int MOST_CHANGES = 200_000;

  private record Change(double time, Entry entry, @Nullable Object before) {}

  /** An entry as it was after the last cycle. */
  private static final class Seen {
    final Entry entry;
    long version;
    @Nullable Object value;

    Seen(Entry entry) {
      this.entry = entry;
    }
  }

  private final Deque<Change> changes = new ArrayDeque<>();
  private final Set<Entry> known = new HashSet<>();
  private final List<Seen> entries = new ArrayList<>();
  private final Map<Blackboard, Map<String, Entry>> boards = new LinkedHashMap<>();
  private Optional<TreeNode> root = Optional.empty();
  private int keys;
  private double since;

  /** Notes the cycle that has just run. */
  void follow(Optional<TreeNode> running, double time) {
    if (!running.equals(root)) {
      root = running;
      since = time;
      keys = 0;
      List.of(changes, known, entries, boards.keySet()).forEach(Collection::clear);
      running.ifPresent(this::findBoards);
    }
    findEntries();
    for (Seen seen : entries) {
      if (seen.version != seen.entry.version()) {
        seen.version = seen.entry.version();
        Object value = seen.entry.value();
        if (!Objects.equals(value, seen.value)) {
          changes.addLast(new Change(time, seen.entry, seen.value));
          // A loop's queue is emptied in place.
          seen.value = value instanceof Collection<?> queue ? new ArrayList<>(queue) : value;
        }
      }
    }
    while (changes.size() > MOST_CHANGES
        || (!changes.isEmpty() && changes.getFirst().time() < time - History.LENGTH)) {
      since = changes.removeFirst().time();
    }
  }

  /** Returns what each entry held after the cycle at a time, if the log reaches back so far. */
  Optional<Function<Entry, @Nullable Object>> at(double time) {
    if (root.isEmpty() || time < since) {
      return Optional.empty();
    }
    Map<Entry, @Nullable Object> values = new HashMap<>();
    entries.forEach(seen -> values.put(seen.entry, seen.value));
    for (Iterator<Change> back = changes.descendingIterator(); back.hasNext(); ) {
      Change change = back.next();
      if (change.time() <= time) {
        break;
      }
      values.put(change.entry(), change.before());
    }
    return Optional.of(values::get);
  }

  private void findBoards(TreeNode node) {
    boards.computeIfAbsent(node.blackboard(), Blackboard::entries);
    node.children().forEach(this::findBoards);
  }

  /** A running tree can add entries, and removes none. */
  private void findEntries() {
    int count = boards.values().stream().mapToInt(Map::size).sum();
    if (count != keys) {
      keys = count;
      boards.values().stream()
          .flatMap(board -> board.values().stream())
          .filter(known::add)
          .map(Seen::new)
          .forEach(entries::add);
    }
  }
}
