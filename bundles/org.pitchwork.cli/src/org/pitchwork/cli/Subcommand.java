package org.pitchwork.cli;

/**
 * The service of one {@code pitchwork} command: a picocli {@code @Command} that is also a
 * component. The service property {@link #NAME} lets the command line load only the command that is
 * asked for:
 *
 * <pre>{@code
 * @Component(service = Subcommand.class, property = Subcommand.NAME + "=track")
 * @Command(name = "track", description = "...")
 * }</pre>
 *
 * <p>A command writes to {@code spec.commandLine().getOut()} and {@code getErr()}. It returns 0
 * when done and 1 when its job failed, and throws an {@code InputException} for bad input.
 */
public interface Subcommand {
  String NAME = "pitchwork.command";

  /** Returns the command below which this one stands, if any; its {@link #NAME} has both words. */
  default String parent() {
    return "";
  }
}
