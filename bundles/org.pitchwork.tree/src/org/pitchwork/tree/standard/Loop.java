package org.pitchwork.tree.standard;

import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.Scope;

/** Runs its child once for each item. A list is walked afresh at each start; a Queue is used up. */
final class Loop<T> implements Node {
  private static final Port<Object> QUEUE =
      Port.inout(
          "queue",
          PortType.ANY,
          "Items with ';' between them, or an entry that holds a list or a queue.");
  private static final Port<Status> IF_EMPTY =
      Port.input("if_empty", PortType.enumeration(Status.class), "The result when no item is left.")
          .withDefault("SUCCESS");

  static final List<NodeType> TYPES =
      List.of(
          type("LoopInt", PortType.INT),
          type("LoopDouble", PortType.DOUBLE),
          type("LoopBool", PortType.BOOL),
          type("LoopString", PortType.STRING));

  private final Child child;
  private final PortType<T> itemType;
  private final Input<Object> queue;
  private final StatusPort ifEmpty;
  private final Output<T> value;
  private final boolean literal;
  private @Nullable List<T> items;
  private int position;

  private Loop(NodeContext context, Port<T> valuePort) {
    child = context.child();
    itemType = valuePort.type();
    queue = context.input(QUEUE);
    ifEmpty = new StatusPort(context, IF_EMPTY);
    value = context.output(valuePort);
    literal = context.service(Scope.class).entryOf(QUEUE).isEmpty();
    items = literal ? PortType.listOf(itemType).convert(queue.find().orElse("")) : null;
  }

  private static <T> NodeType type(String id, PortType<T> itemType) {
    Port<T> value = Port.output("value", itemType, "The present item.");
    return NodeType.decorator(
        id,
        "Runs its child once for each " + itemType + " in a list; fails when the child fails.",
        context -> new Loop<>(context, value),
        QUEUE,
        IF_EMPTY,
        value);
  }

  @Override
  public void start() {
    position = 0;
    items = literal ? items : null;
  }

  @Override
  public Status tick() {
    if (child.status() != Status.RUNNING) {
      T item = next();
      if (item == null) {
        return ifEmpty.get();
      }
      value.set(item);
    }
    return child.tick() == Status.FAILURE ? Status.FAILURE : Status.RUNNING;
  }

  private @Nullable T next() {
    Object source = queue.find().orElse(null);
    if (source instanceof Queue<?> shared) {
      Object head = shared.poll();
      return head == null ? null : itemType.convert(head);
    }
    if (items == null && source != null) {
      items = PortType.listOf(itemType).convert(source);
    }
    return items != null && position < items.size() ? items.get(position++) : null;
  }
}
