package org.pitchwork.runtime.behaviour;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.runtime.report.TreeReport;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.TreeNode;

/**
 * Breakpoints, forced results and reloading for one team's tree. Marks act only while the tree is
 * watched. Control thread only.
 */
public final class TreeDebugger {
  /** Stands for every robot, and for none in particular. */
  public static final int ANY_ROBOT = -1;

  /** When a breakpoint is hit. */
  public enum Trigger {
    NEVER,
    START,
    SUCCESS,
    FAILURE
  }

  /**
   * What the debugger does at a node.
   *
   * @param forced the result that replaces its ticks; IDLE for none
   * @param robot the mark is ignored while the node works for another robot
   */
  public record Mark(Trigger trigger, Status forced, int robot) {
    public static final Mark NONE = new Mark(Trigger.NEVER, Status.IDLE, ANY_ROBOT);
  }

  /** The first breakpoint of a cycle, at a time on the cycle's clock. */
  public record Hit(List<TreeReport.Node> nodes, int index, Trigger trigger, double time) {}

  private final Behaviour behaviour;
  private final Clock clock;
  private Function<List<TreeReport.Node>, Map<Integer, Mark>> marks = nodes -> Map.of();
  private Consumer<Hit> listener = hit -> {};

  TreeDebugger(Behaviour behaviour, Clock clock) {
    this.behaviour = behaviour;
    this.clock = clock;
  }

  /**
   * Replaces all marks.
   *
   * @param byIndex is asked now and for each later tree, so that no first tick is missed
   * @param onHit is told during the tick, which then runs to its end: a tick that stood still would
   *     leave the robots without commands. What it does to the interlock holds for that cycle.
   */
  public void mark(
      Function<List<TreeReport.Node>, Map<Integer, Mark>> byIndex, Consumer<Hit> onHit) {
    marks = byIndex;
    listener = onHit;
    behaviour.statusWatch().ifPresent(StatusWatch::takeUpMarks);
  }

  /** Reads the tree's files again. If they have errors, returns false, and the old tree runs on. */
  public boolean reload() {
    return behaviour.reload();
  }

  /** Returns a node of a report, unless another tree has taken over since. */
  public Optional<TreeNode> node(List<TreeReport.Node> nodes, int index) {
    return behaviour.statusWatch().flatMap(watch -> watch.node(nodes, index));
  }

  Map<Integer, Mark> marksFor(List<TreeReport.Node> nodes) {
    return marks.apply(nodes);
  }

  void hit(List<TreeReport.Node> nodes, int index, Trigger trigger) {
    listener.accept(new Hit(nodes, index, trigger, clock.now()));
  }
}
