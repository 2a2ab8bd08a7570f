package org.pitchwork.tree.nav2;

import org.pitchwork.tree.Child;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** A sequence that keeps ticking the children before the furthest that has run. */
final class PipelineSequence implements Node {
  static final NodeType TYPE =
      NodeType.control(
          "PipelineSequence",
          "A Sequence that also ticks the earlier children again, so that planning goes on while"
              + " driving.",
          PipelineSequence::new);

  private final Child[] children;
  private int furthest;

  private PipelineSequence(NodeContext context) {
    children = context.children().toArray(Child[]::new);
  }

  @Override
  public void start() {
    furthest = 0;
  }

  @Override
  public Status tick() {
    int skipped = 0;
    for (int i = 0; i < children.length; i++) {
      Status result = children[i].tick();
      if (result == Status.FAILURE) {
        return result;
      }
      if (result == Status.RUNNING && i >= furthest) {
        furthest = i;
        return result;
      }
      skipped += result == Status.SKIPPED ? 1 : 0;
    }
    return skipped == children.length ? Status.SKIPPED : Status.SUCCESS;
  }
}
