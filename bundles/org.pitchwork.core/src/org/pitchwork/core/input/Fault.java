package org.pitchwork.core.input;

import java.io.Serializable;

/**
 * One thing that is wrong with the user's input.
 *
 * @param source the file, flag or address at fault; empty when there is none
 * @param line counted from 1; 0 when the fault has no line
 * @param message the cause and, where there is one, the remedy
 */
public record Fault(String source, int line, String message) implements Serializable {
  private static final int LONGEST_MESSAGE = 2000;

  /** Cuts the middle out of a message that quotes a huge word of the input. */
  public Fault {
    if (message.length() > LONGEST_MESSAGE) {
      int kept = LONGEST_MESSAGE / 4;
      message = message.substring(0, kept) + " [...] " + message.substring(message.length() - kept);
    }
  }

  /** Returns {@code source:line: message}, the form that editors link to. */
  @Override
  public String toString() {
    if (source.isEmpty()) {
      return message;
    }
    return source + (line > 0 ? ":" + line : "") + ": " + message;
  }
}
