package org.pitchwork.tree.standard;

import java.util.List;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.Entry;
import org.pitchwork.tree.engine.Scope;

/** Notices writes to an entry, for the three nodes that act on them. */
final class EntryWatch {
  private static final Port<Object> ENTRY =
      Port.input("entry", PortType.ANY, "The key to watch, with or without braces.");

  static final List<NodeType> TYPES =
      List.of(
          NodeType.decorator(
              "SkipUnlessUpdated",
              "Starts its child if an entry was written since the last look, and is otherwise"
                  + " skipped.",
              context -> gate(context, Status.SKIPPED),
              ENTRY),
          NodeType.decorator(
              "WaitValueUpdate",
              "Waits until an entry is written, then runs its child.",
              context -> gate(context, Status.RUNNING),
              ENTRY),
          NodeType.condition(
              "WasEntryUpdated",
              "Succeeds if an entry was written since this node's last tick.",
              EntryWatch::condition,
              ENTRY));

  private final Entry entry;
  private long seen;

  private EntryWatch(NodeContext context) {
    Scope scope = context.service(Scope.class);
    entry = scope.entryOf(ENTRY).orElseGet(() -> scope.entryToRead(key(context)));
  }

  private static String key(NodeContext context) {
    String key = context.input(ENTRY).get().toString();
    if (key.isEmpty()) {
      throw new InputException("port 'entry' is empty");
    }
    return key;
  }

  private static Node gate(NodeContext context, Status otherwise) {
    var watch = new EntryWatch(context);
    Child child = context.child();
    return () -> child.status() == Status.RUNNING || watch.updated() ? child.tick() : otherwise;
  }

  private static Node condition(NodeContext context) {
    var watch = new EntryWatch(context);
    return () -> watch.updated() ? Status.SUCCESS : Status.FAILURE;
  }

  private boolean updated() {
    boolean updated = entry.isSet() && entry.version() != seen;
    seen = entry.version();
    return updated;
  }
}
