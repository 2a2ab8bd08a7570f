package org.pitchwork.api.stage;

/**
 * How a stage is doing.
 *
 * @param reason for the user: the cause and, where there is one, the remedy
 */
public record Status(Level level, String reason) {
  public static final Status OK = new Status(Level.OK, "");

  /** From best to worst. */
  public enum Level {
    OK,
    /** The stage works, but the user should look. */
    WARNING,
    /** The stage cannot do its job for now. */
    ERROR
  }

  public static Status warning(String reason) {
    return new Status(Level.WARNING, reason);
  }

  public static Status error(String reason) {
    return new Status(Level.ERROR, reason);
  }
}
