package org.pitchwork.tree.xml.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.NodeError;
import org.pitchwork.tree.engine.Tree;
import org.pitchwork.tree.engine.TreeHost;

/**
 * Ticks a tree on a simulated clock, and gives a line a tick, such as {@code 3 RUNNING c:F b:halt
 * e:R}.
 */
public final class Trace implements AutoCloseable {
  private final StringBuilder events = new StringBuilder();
  private final double period;
  private final Tree tree;
  private int steps;

  /**
   * Loads the tree.
   *
   * @param load makes the tree for a host, from libraries that include {@link Probes}
   * @param period the seconds between ticks
   */
  public Trace(
      Function<TreeHost, Tree> load, double period, long seed, Consumer<NodeError> errors) {
    this.period = period;
    Probes.Log log = (name, event) -> events.append(' ').append(name).append(':').append(event);
    tree =
        load.apply(
            new TreeHost(this::now, new SplittableRandom(seed), errors)
                .withService(Probes.Log.class, log));
  }

  public Tree tree() {
    return tree;
  }

  /** Ticks once, and returns the line. */
  public String step() {
    events.setLength(0);
    Status result = tree.tick();
    steps++;
    return steps + " " + result + events;
  }

  public List<String> steps(int count) {
    var lines = new ArrayList<String>();
    for (int i = 0; i < count; i++) {
      lines.add(step());
    }
    return lines;
  }

  private double now() {
    return steps * period;
  }

  @Override
  public void close() {
    tree.close();
  }
}
