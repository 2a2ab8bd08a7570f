package org.pitchwork.runtime.stage;

/** Ends a cycle early, so that the robots brake. Its message names the stage and the cause. */
public final class StageFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StageFailure(String message) {
    // No stack trace: this may be thrown in every cycle.
    super(message, null, false, false);
  }

  /** Describes what a plugin threw in one line, with the place for its author. */
  public static String describe(Throwable cause) {
    StackTraceElement[] trace = cause.getStackTrace();
    return cause + (trace.length == 0 ? "" : " at " + trace[0]);
  }
}
