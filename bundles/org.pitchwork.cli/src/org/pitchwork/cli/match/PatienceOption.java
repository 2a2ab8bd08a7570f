package org.pitchwork.cli.match;

import org.pitchwork.core.input.InputException;
import org.pitchwork.match.serve.Terms;
import picocli.CommandLine.Option;

/** The flag that says how long another program may keep a match waiting. */
final class PatienceOption {
  @Option(
      names = "--patience",
      paramLabel = "S",
      description =
          "Abandon a match when another program has been silent for this long; 60 by default.")
  private double seconds = Terms.PATIENCE;

  double seconds() {
    if (!(seconds > 0)) {
      throw new InputException("--patience", 0, "must be more than 0 seconds");
    }
    return seconds;
  }
}
