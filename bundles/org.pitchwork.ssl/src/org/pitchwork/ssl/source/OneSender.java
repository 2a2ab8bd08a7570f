package org.pitchwork.ssl.source;

import org.pitchwork.core.net.Addresses;
import org.pitchwork.ssl.net.Datagram;
import org.pitchwork.ssl.net.Printable;

/** Keeps to one of several senders that contradict each other, until that one falls silent. */
final class OneSender {
  /** Seconds of silence before another sender is taken; the league's recorder waits as long. */
  private static final double PATIENCE = 0.5;

  private String chosen = "";
  private double heardAt = Double.NEGATIVE_INFINITY;

  boolean admits(String sender, double now) {
    boolean admitted = sender.equals(chosen) || now - heardAt >= PATIENCE;
    if (admitted) {
      chosen = sender;
      heardAt = now;
    }
    return admitted;
  }

  /**
   * Admits a packet, or warns that two of {@code kind} are sending. A sender is known by its name,
   * which is the same on each of its links; without one, by its address.
   */
  boolean admits(String name, Datagram datagram, String kind, Notes notes) {
    String sender = name.isEmpty() ? datagram.sender().map(Addresses::show).orElse("") : name;
    boolean admitted = admits(sender, datagram.time());
    if (!admitted) {
      String choice = "following '" + Printable.of(chosen) + "', not '" + Printable.of(sender);
      notes.warn(datagram, "two " + kind + " are sending; " + choice + "'");
    }
    return admitted;
  }
}
