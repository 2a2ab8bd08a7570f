package org.pitchwork.tree.xml.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.NodeError;
import org.pitchwork.tree.engine.Tree;
import org.pitchwork.tree.engine.TreeHost;

/**
 * Ticks a tree on a simulated clock, and gives a line a tick, such as {@code 3 RUNNING c:F b:halt
 * e:R}.
 */
public final class Trace implements AutoCloseable {
  /** Of a line, and of the lines that are returned together. */
  private static final int MOST_CHARACTERS = 16 << 20;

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
    Probes.Log log = this::note;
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
    requireShort(events.length());
    return steps + " " + result + events;
  }

  public List<String> steps(int count) {
    var lines = new ArrayList<String>();
    long characters = 0;
    for (int i = 0; i < count; i++) {
      lines.add(step());
      characters += lines.get(i).length();
      requireShort(characters);
    }
    return lines;
  }

  private void note(String name, String event) {
    if (events.length() <= MOST_CHARACTERS) {
      events.append(' ').append(name).append(':').append(event);
    }
  }

  private static void requireShort(long characters) {
    if (characters > MOST_CHARACTERS) {
      throw new InputException(
          "the trace is longer than the limit of " + MOST_CHARACTERS + " characters");
    }
  }

  private double now() {
    return steps * period;
  }

  @Override
  public void close() {
    tree.close();
  }
}
