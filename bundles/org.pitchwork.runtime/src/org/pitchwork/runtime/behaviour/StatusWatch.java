package org.pitchwork.runtime.behaviour;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.runtime.behaviour.TreeDebugger.Mark;
import org.pitchwork.runtime.behaviour.TreeDebugger.Trigger;
import org.pitchwork.runtime.report.TreeReport;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.Tree;
import org.pitchwork.tree.engine.TreeNode;
import org.pitchwork.tree.engine.TreeObserver;

/**
 * Follows one tree's statuses and acts on the debugger's marks, at a cost that grows with what is
 * ticked, not with the tree.
 */
final class StatusWatch implements TreeObserver {
  private final List<TreeNode> live;
  private final List<TreeReport.Node> nodes;
  private final TreeDebugger debugger;
  private final RobotTrace robots;
  private final Status[] statuses;
  private final BitSet active = new BitSet();
  private Map<Integer, Mark> marks = Map.of();
  private boolean hit;

  StatusWatch(Tree tree, TreeDebugger debugger) {
    this.debugger = debugger;
    live = tree.nodes();
    nodes = live.stream().map(StatusWatch::describe).toList();
    robots = new RobotTrace(live);
    statuses = new Status[nodes.size()];
    live.forEach(node -> changed(node, Status.IDLE, node.status()));
    takeUpMarks();
  }

  @Override
  public @Nullable Status beforeTick(TreeNode node) {
    robots.ticking(node.index());
    if (node.status() != Status.RUNNING) {
      reach(node, Trigger.START);
    }
    Status forced = markOf(node).forced();
    return forced == Status.IDLE ? null : forced;
  }

  @Override
  public void changed(TreeNode node, Status from, Status to) {
    if (to != Status.IDLE) {
      statuses[node.index()] = to;
      active.set(node.index());
    } else if (from == Status.RUNNING) {
      active.clear(node.index());
    }
    if (to.isFinished()) {
      reach(node, to == Status.SUCCESS ? Trigger.SUCCESS : Trigger.FAILURE);
    }
  }

  void takeUpMarks() {
    marks = debugger.marksFor(nodes);
  }

  @SuppressWarnings("ReferenceEquality") // Each load has a list of its own, however alike.
  Optional<TreeNode> node(List<TreeReport.Node> reported, int index) {
    return reported == nodes ? Optional.of(live.get(index)) : Optional.empty();
  }

  /** Reports on the cycle that has just run. */
  TreeReport endCycle() {
    var report = new ArrayList<TreeReport.Active>(active.cardinality());
    for (int i = active.nextSetBit(0); i >= 0; i = active.nextSetBit(i + 1)) {
      report.add(new TreeReport.Active(i, statuses[i], robots.robot(i), reason(i)));
      active.set(i, statuses[i] == Status.RUNNING);
    }
    hit = false;
    return new TreeReport(nodes, List.copyOf(report));
  }

  private String reason(int index) {
    return switch (statuses[index]) {
      case FAILURE, SKIPPED -> live.get(index).reason();
      case RUNNING -> live.get(index).whyStillRunning().orElse("");
      case IDLE, SUCCESS -> "";
    };
  }

  private void reach(TreeNode node, Trigger trigger) {
    if (!hit && markOf(node).trigger() == trigger) {
      hit = true;
      debugger.hit(nodes, node.index(), trigger);
    }
  }

  private Mark markOf(TreeNode node) {
    Mark mark = marks.isEmpty() ? Mark.NONE : marks.getOrDefault(node.index(), Mark.NONE);
    int robot = robots.robot(node.index());
    return mark.robot() < 0 || robot < 0 || mark.robot() == robot ? mark : Mark.NONE;
  }

  private static TreeReport.Node describe(TreeNode node) {
    int parent = node.parent().map(TreeNode::index).orElse(-1);
    return new TreeReport.Node(node.name(), parent, node.place().source(), node.place().line());
  }
}
