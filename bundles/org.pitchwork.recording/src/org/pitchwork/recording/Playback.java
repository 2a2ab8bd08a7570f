package org.pitchwork.recording;

import java.nio.file.Path;
import java.util.Optional;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;

/**
 * A recording or a league log as cycles to look at, from any time on. A recording gives what was
 * recorded; a league log gives the world as a default blue team would track it. Nothing is kept in
 * memory, so opening reads the whole file, and going back reads it again up to there.
 */
public final class Playback implements AutoCloseable {
  private final Path file;
  private final Plugins plugins;
  private final Overview overview;
  private Cycles cycles;
  private double position = Double.NEGATIVE_INFINITY;

  private Playback(Path file, Plugins plugins) {
    this.file = file;
    this.plugins = plugins;
    overview = Overview.of(file);
    cycles = fromStart();
  }

  /** Opens a file, or throws an {@link InputException} that says why it cannot be played. */
  public static Playback open(Path file, Plugins plugins) {
    return new Playback(file, plugins);
  }

  public Overview overview() {
    return overview;
  }

  /** Makes the next cycle the first at or after a time. */
  public void seek(double time) {
    if (time <= position) {
      cycles.close();
      cycles = fromStart();
    }
    cycles.skipTo(time);
    position = Math.nextDown(time);
  }

  /** Returns the next cycle; empty at the end. */
  public Optional<CycleReport> next() {
    Optional<CycleReport> report = cycles.nextReport();
    position = report.map(CycleReport::time).orElse(Double.POSITIVE_INFINITY);
    return report;
  }

  @Override
  public void close() {
    cycles.close();
  }

  private Cycles fromStart() {
    return overview.recorded() ? Recording.open(file) : new TrackedLog(file, plugins);
  }
}
