package org.pitchwork.monitor;

import java.nio.ByteBuffer;
import java.util.List;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Status;

/**
 * A node's change of status.
 *
 * @param micros since the watching or the log began
 */
public record Transition(long micros, RemoteNode node, Status status) {
  /** Six bytes of time, two of the node's number and one of status, all little-endian. */
  static final int BYTES = 9;

  /** In the order of the library's numbers. */
  private static final List<Status> STATUSES =
      List.of(Status.IDLE, Status.RUNNING, Status.SUCCESS, Status.FAILURE, Status.SKIPPED);

  /** Takes one from a little-endian buffer, or throws an {@link InputException}. */
  static Transition read(ByteBuffer bytes, RemoteTree tree) {
    long word = bytes.getLong();
    return new Transition(
        word & ((1L << 48) - 1), node(tree, (int) (word >>> 48)), status(bytes.get()));
  }

  static RemoteNode node(RemoteTree tree, int uid) {
    if (tree.indexOf(uid) < 0) {
      throw new InputException("the tree has no node with the number " + uid);
    }
    return tree.nodes().get(tree.indexOf(uid));
  }

  static Status status(int code) {
    if (code < 0 || code >= STATUSES.size()) {
      throw new InputException("there is no status with the number " + code);
    }
    return STATUSES.get(code);
  }
}
