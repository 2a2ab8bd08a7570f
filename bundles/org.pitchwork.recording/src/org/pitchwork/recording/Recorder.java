package org.pitchwork.recording;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;

/**
 * Records a team's cycles. The control thread only hands each report over, and never waits: if the
 * disk is slow, full or gone, cycles are left out and the robots play on.
 */
public final class Recorder implements Consumer<CycleReport>, AutoCloseable {
  private final TeamLoop team;
  private final Plugins plugins;
  private final Tape tape;
  private final Scribe scribe;
  private final LayerSampler layers = new LayerSampler();
  private @Nullable Setup setup;
  private RecordedCycle.Start start = new RecordedCycle.Start(0, "", "");
  private long cycles;

  /**
   * Has the team report its layers, values and tree. Give this every report from the first.
   *
   * @param news told, on the recorder's thread, when recording fails and when it works again
   */
  public Recorder(TeamLoop team, Plugins plugins, Tape tape, Consumer<String> news) {
    this.team = team;
    this.plugins = plugins;
    this.tape = tape;
    scribe = new Scribe(tape, news);
    team.watchLayers(this::wantsLayer);
    team.watchValues(true);
    team.watchTree(true);
  }

  /** Takes the report of the cycle that has just run, on the control thread. */
  @Override
  public void accept(CycleReport report) {
    if (!team.setupInForce().equals(setup)) {
      setup = team.setupInForce();
      String folder = Path.of("").toAbsolutePath().toString();
      start = new RecordedCycle.Start(team.seed(), SetupText.of(setup, plugins), folder);
    }
    layers.endCycle(report.layers());
    scribe.offer(new RecordedCycle(cycles++, start, report));
  }

  /** Tells whether the next cycle's drawings on a layer are to be recorded. Control thread only. */
  public boolean wantsLayer(String name) {
    return layers.wants(name);
  }

  /** Returns how many cycles are on the disk. */
  public long recorded() {
    return scribe.written();
  }

  /** Returns the file that the recording starts in. */
  public Path file() {
    return tape.file();
  }

  /** Writes what is left, waiting a few seconds at most. */
  @Override
  public void close() {
    scribe.finish();
  }
}
