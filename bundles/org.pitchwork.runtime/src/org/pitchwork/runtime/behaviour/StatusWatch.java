package org.pitchwork.runtime.behaviour;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pitchwork.runtime.report.TreeReport;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.Tree;
import org.pitchwork.tree.engine.TreeNode;
import org.pitchwork.tree.engine.TreeObserver;

/** Follows one tree's statuses at a cost that grows with what is ticked, not with the tree. */
final class StatusWatch implements TreeObserver {
  private final List<TreeReport.Node> nodes;
  private final Status[] statuses;
  private final BitSet active = new BitSet();

  StatusWatch(Tree tree) {
    nodes = tree.nodes().stream().map(StatusWatch::describe).toList();
    statuses = new Status[nodes.size()];
    tree.nodes().forEach(node -> changed(node, Status.IDLE, node.status()));
  }

  @Override
  public void changed(TreeNode node, Status from, Status to) {
    if (to != Status.IDLE) {
      statuses[node.index()] = to;
      active.set(node.index());
    } else if (from == Status.RUNNING) {
      active.clear(node.index());
    }
  }

  /** Reports on the cycle that has just run. */
  TreeReport endCycle() {
    var report = new ArrayList<TreeReport.Active>(active.cardinality());
    for (int i = active.nextSetBit(0); i >= 0; i = active.nextSetBit(i + 1)) {
      report.add(new TreeReport.Active(i, statuses[i]));
      active.set(i, statuses[i] == Status.RUNNING);
    }
    return new TreeReport(nodes, List.copyOf(report));
  }

  private static TreeReport.Node describe(TreeNode node) {
    int parent = node.parent().map(TreeNode::index).orElse(-1);
    return new TreeReport.Node(node.name(), parent, node.place().source(), node.place().line());
  }
}
