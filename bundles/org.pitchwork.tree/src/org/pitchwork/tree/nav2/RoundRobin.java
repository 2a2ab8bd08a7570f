package org.pitchwork.tree.nav2;

import org.pitchwork.tree.Child;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** A fallback that starts after the child that succeeded last time. */
final class RoundRobin implements Node {
  private static final Port<Boolean> WRAP_AROUND =
      Port.input(
              "wrap_around",
              PortType.BOOL,
              "Whether the first child follows the last. If not, the last child's end is a failure,"
                  + " as in current Nav2.")
          .withDefault("false");

  static final NodeType TYPE =
      NodeType.control(
          "RoundRobin",
          "A Fallback that starts after the child that succeeded last time.",
          RoundRobin::new,
          WRAP_AROUND);

  private final Child[] children;
  private final Input<Boolean> wrapAround;
  private int position;
  private int failures;

  private RoundRobin(NodeContext context) {
    children = context.children().toArray(Child[]::new);
    wrapAround = context.input(WRAP_AROUND);
  }

  @Override
  public Status tick() {
    int skipped = 0;
    while (failures + skipped < children.length) {
      Status result = children[position].tick();
      if (result == Status.RUNNING) {
        return result;
      }
      position = (position + 1) % children.length;
      skipped += result == Status.SKIPPED ? 1 : 0;
      if (position == 0 && !wrapAround.get()) {
        break;
      }
      if (result == Status.SUCCESS) {
        failures = 0;
        return result;
      }
      failures += result == Status.FAILURE ? 1 : 0;
    }
    halt();
    return skipped == children.length ? Status.SKIPPED : Status.FAILURE;
  }

  @Override
  public void halt() {
    position = 0;
    failures = 0;
  }
}
