package org.pitchwork.cli.match;

import java.nio.file.Path;
import org.pitchwork.core.input.InputException;
import org.pitchwork.match.plot.Plot;
import org.pitchwork.match.plot.Trace;
import picocli.CommandLine.Option;

/** The flags that say what a picture shows. */
final class PlotOptions {
  @Option(names = "--from", paramLabel = "S", description = "Start the picture at this time.")
  private double from;

  @Option(
      names = "--panels",
      paramLabel = "N",
      description = "Split the picture into this many; by default one for every 5 s, up to 12.")
  private int panels;

  /** Checks the flags, and returns when the picture starts, which is before {@code end}. */
  double from(double end) {
    if (panels < 0 || panels > Plot.MOST_PANELS) {
      throw new InputException("--panels", 0, "must be from 1 to " + Plot.MOST_PANELS);
    }
    if (!(from >= 0 && from < end)) {
      throw new InputException("--from", 0, "must be at least 0 and before the end");
    }
    return from;
  }

  void write(Trace trace, Path file) {
    if (trace.isEmpty()) {
      throw new InputException("nothing to draw: nothing was seen from " + from + " s on");
    }
    Plot.write(trace, panels, file);
  }
}
