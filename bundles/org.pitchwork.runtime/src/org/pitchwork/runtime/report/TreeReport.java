package org.pitchwork.runtime.report;

import java.util.List;
import org.pitchwork.tree.Status;

/**
 * What the tree did in one cycle.
 *
 * @param nodes every node, parents first; the same list for as long as the same tree runs
 * @param active by rising index, the nodes that are running or that gave a result in this cycle
 */
public record TreeReport(List<Node> nodes, List<Active> active) {
  /** Stands for a tree that is not watched or not loaded. */
  public static final TreeReport NONE = new TreeReport(List.of(), List.of());

  /**
   * One node, with subtrees expanded.
   *
   * @param parent its parent's index; -1 for the root
   */
  public record Node(String name, int parent, String source, int line) {}

  /**
   * The last status that a node had in the cycle, other than IDLE.
   *
   * @param robot what the port {@code robot} held, here or at the nearest ancestor; else -1
   * @param reason why it failed, was skipped, or runs in spite of a precondition; may be empty
   */
  public record Active(int index, Status status, int robot, String reason) {}
}
