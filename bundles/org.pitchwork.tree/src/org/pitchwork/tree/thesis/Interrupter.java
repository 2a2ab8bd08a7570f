package org.pitchwork.tree.thesis;

import org.pitchwork.tree.Child;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** Runs a child beside a watcher, whose success hands over to a third child. */
final class Interrupter implements Node {
  static final NodeType TYPE =
      NodeType.control(
              "Interrupter",
              "Runs its second child while its first watches; once the first succeeds, halts the"
                  + " second and runs the third to its end.",
              Interrupter::new)
          .withChildren(3, 3);

  private final Child watcher;
  private final Child work;
  private final Child response;

  private Interrupter(NodeContext context) {
    watcher = context.children().get(0);
    work = context.children().get(1);
    response = context.children().get(2);
  }

  @Override
  public Status tick() {
    if (watcher.status() == Status.FAILURE) {
      watcher.reset();
    }
    if (watcher.status() != Status.SUCCESS && watcher.tick() != Status.SUCCESS) {
      return work.tick();
    }
    work.reset();
    return response.tick();
  }
}
