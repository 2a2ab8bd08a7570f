package org.pitchwork.tree;

import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.core.plugin.Settings;

/**
 * All that one node can reach. Look things up in the node's constructor and keep them in fields. An
 * {@link org.pitchwork.core.input.InputException} from a constructor is a fault of the tree file,
 * reported at the node's line. Checking a file constructs its nodes but never ticks them. Only the
 * engine implements this; releases may add methods.
 */
public interface NodeContext {
  /** Returns the name given in the tree file, or else the id of the node's type. */
  String name();

  /** Connects an input or in-out port that the node's type declares. */
  <T> Input<T> input(Port<T> port);

  /** Connects an output or in-out port that the node's type declares. */
  <T> Output<T> output(Port<T> port);

  /** Returns the children from left to right. */
  List<Child> children();

  /** Returns a decorator's only child. */
  Child child();

  /** Returns the result of this node's previous tick, or IDLE if it has been reset since. */
  Status status();

  /**
   * Returns FAILURE, and notes the reason for the debugger: {@code return context.fail("no path")}.
   */
  Status fail(String reason);

  /** Returns how many ticks of the tree have begun, so that work can be done once a cycle. */
  long tickCount();

  Clock clock();

  /** Returns the tree's seeded source. Any other would stop a run from repeating. */
  RandomGenerator random();

  /** Returns the user's values for the settings of this node's library. */
  Settings settings();

  /** Returns what the host offers under a type. A tree cannot load where the service is missing. */
  <T> T service(Class<T> type);

  /**
   * Returns this tree's one object of a type, making it on first use. Use it in place of a static
   * field, since several trees run in one process. If it is {@link AutoCloseable} it is closed with
   * the tree.
   */
  <T> T shared(Class<T> type, Supplier<? extends T> maker);

  /**
   * Reads a file named as in an include: relative to this node's tree file, or library:path. The
   * tree keeps what was read until it is loaded anew.
   */
  TextFile readFile(String path);
}
