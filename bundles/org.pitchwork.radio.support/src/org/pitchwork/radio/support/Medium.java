package org.pitchwork.radio.support;

import java.io.IOException;
import java.util.List;
import org.pitchwork.api.drawing.Insight;
import org.pitchwork.api.stage.Status;

/**
 * Carries messages whose content it does not know. Opening, writing and reading happen on one
 * thread at a time and never wait for the other end. The message of an {@link IOException} is for
 * the user.
 */
public interface Medium {
  /** Tells whether a robot has an address of its own; the others share messages. Any thread. */
  boolean hasAddress(int robot);

  /** Returns the size of the longest message for that receiver. Any thread. */
  int mostBytes(int receiver);

  /** Returns the seconds for which a message occupies the wire. Any thread. */
  double seconds(Message message);

  /** Connects. Called again, after {@link #close}, when the connection is lost. */
  void open() throws IOException;

  /** Tells whether a write now would go out at once, rather than wait behind earlier ones. */
  boolean ready() throws IOException;

  /** Sends the messages of one cycle. */
  void write(List<Message> messages) throws IOException;

  /** Returns what has arrived. */
  List<Arrival> read() throws IOException;

  /** Returns how the open connection is doing. */
  default Status status() {
    return Status.OK;
  }

  /** Publishes readings such as the channel. Called on the control thread. */
  default void publish(Insight insight) {}

  /** Disconnects, if connected. Any thread; it frees a write that is stuck. */
  void close();
}
