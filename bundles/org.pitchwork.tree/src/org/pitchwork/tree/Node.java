package org.pitchwork.tree;

/**
 * The behaviour of one node in one tree. All calls come from the thread that ticks the tree, and
 * must not block. A node that throws fails, the host is told its name and the cause, and the tick
 * goes on.
 *
 * <pre>{@code
 * final class CountTo implements Node {
 *   static final Port<Integer> LIMIT = Port.input("limit", PortType.INT, "Where to stop.").withDefault("3");
 *   static final NodeType TYPE = NodeType.action("CountTo", "Counts ticks.", CountTo::new, LIMIT);
 *
 *   private final Input<Integer> limit;
 *   private int count;
 *
 *   CountTo(NodeContext context) { limit = context.input(LIMIT); }
 *   public void start() { count = 0; }
 *   public Status tick() { return ++count < limit.get() ? Status.RUNNING : Status.SUCCESS; }
 * }
 * }</pre>
 */
@FunctionalInterface
public interface Node {
  /** Called just before each tick that does not continue a RUNNING one. */
  default void start() {}

  /**
   * Does one cycle's work. When a control or decorator returns anything but RUNNING, the engine
   * resets its children from left to right; a decorator's finished child is always reset.
   *
   * @return any status but IDLE
   */
  Status tick();

  /**
   * Called when this node was RUNNING and is cut short, also by an exception from its own tick. Its
   * children have been halted already.
   */
  default void halt() {}
}
