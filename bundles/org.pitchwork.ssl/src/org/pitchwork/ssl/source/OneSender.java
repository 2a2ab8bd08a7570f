package org.pitchwork.ssl.source;

import org.pitchwork.ssl.net.Datagram;

/** Keeps to one of several senders that contradict each other, until that one falls silent. */
final class OneSender {
  /** Seconds of silence before another sender is taken; the league's recorder waits as long. */
  private static final double PATIENCE = 0.5;

  private static final int LONGEST_NAME = 40;

  private final String senders;
  private String chosen = "";
  private double heardAt = Double.NEGATIVE_INFINITY;

  /** Takes what to call the senders, in the plural. */
  OneSender(String senders) {
    this.senders = senders;
  }

  /** A sender is known by its name, the same on each of its links; without one, by its address. */
  boolean admits(String name, Datagram datagram, Notes notes) {
    String sender = name.isEmpty() ? datagram.sender() : name;
    if (sender.equals(chosen) || datagram.time() - heardAt >= PATIENCE) {
      chosen = sender;
      heardAt = datagram.time();
      return true;
    }
    notes.warn(
        datagram,
        "two " + senders + " are sending; following " + shown(chosen) + ", not " + shown(sender));
    return false;
  }

  /** Names come from the network and end up on a terminal. */
  private static String shown(String name) {
    String start = name.substring(0, Math.min(name.length(), LONGEST_NAME));
    return "'" + start.replaceAll("\\p{C}", "?") + "'";
  }
}
