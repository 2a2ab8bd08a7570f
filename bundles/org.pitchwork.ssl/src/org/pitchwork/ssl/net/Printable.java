package org.pitchwork.ssl.net;

/** Text from the network or a log ends up on a terminal, where it must stay text. */
public final class Printable {
  private static final int LONGEST = 200;

  private Printable() {}

  /** Returns the start of the text, with a question mark for each control character. */
  public static String of(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST)).replaceAll("\\p{C}", "?");
  }
}
