package org.pitchwork.tree.engine;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The entries that one tree or subtree instance sees. Belongs to the thread that ticks the tree.
 */
public final class Blackboard {
  private final @Nullable Blackboard parent;
  private final Blackboard outermost;
  private final boolean autoremap;
  private final SortedMap<String, Entry> entries = new TreeMap<>();

  Blackboard(@Nullable Blackboard parent, boolean autoremap) {
    this.parent = parent;
    this.outermost = parent == null ? this : parent.outermost;
    this.autoremap = autoremap;
  }

  /**
   * Returns the entry that a key means here, creating it empty if need be. "@key" is the outermost
   * one's.
   */
  public Entry entry(String key) {
    if (key.startsWith("@")) {
      return outermost.own(key.substring(1));
    }
    return own(key);
  }

  /** Returns the entries by their keys here, remapped ones included. */
  public Map<String, Entry> entries() {
    return Collections.unmodifiableMap(entries);
  }

  void put(String key, Entry entry) {
    entries.put(key, entry);
  }

  private Entry own(String key) {
    Entry entry = entries.get(key);
    if (entry == null) {
      entry =
          parent != null && autoremap && !key.startsWith("_") ? parent.own(key) : new Entry(key);
      entries.put(key, entry);
    }
    return entry;
  }
}
