package org.pitchwork.ui.session;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.recording.Recorder;
import org.pitchwork.recording.Shelf;
import org.pitchwork.runtime.LiveRun;
import org.pitchwork.runtime.Rehearsal;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;

/** One team on the links of its setup, under the same watchdog as on the command line. */
final class RealTimeRun extends Run {
  /** The bytes that the folder of recordings may hold, as on the command line. */
  private static final long BUDGET = 2_000_000_000L;

  private final TeamLoop team;
  private final Recorder recorder;
  private final TeamColor color;
  private final LiveRun live;
  private final StatusLog statuses;

  RealTimeRun(Setup setup, Plugins plugins, Path recordings, Journal journal) {
    super(Mode.LIVE, journal);
    color = setup.team();
    statuses = new StatusLog(journal, "");
    Rehearsal.of(setup, plugins);
    team = TeamLoop.builder(setup, plugins).build();
    var shelf = new Shelf(recordings, BUDGET, LocalDateTime.now(ZoneId.systemDefault()), color);
    recorder =
        new Recorder(
            team, plugins, shelf, news -> journal.add(Status.Level.WARNING, "recording", news));
    live =
        new LiveRun(team, this::cycled, hang -> journal.add(Status.Level.ERROR, "watchdog", hang));
  }

  @Override
  void loop() {
    try (recorder) {
      live.run(Double.POSITIVE_INFINITY);
    }
    if (!isEnding()) {
      trouble = "Vision has come to its end; choose Live to start again";
    }
    if (recorder.recorded() > 0) {
      journal.note("recording", "saved " + recorder.file());
    }
  }

  @Override
  boolean records(String layer) {
    return recorder.wantsLayer(layer);
  }

  @Override
  Backstage backstage() {
    return new Backstage(Map.of(color, team), Optional.empty());
  }

  @Override
  boolean apply(Setup setup) {
    if (setup.team() != color) {
      return false;
    }
    team.apply(setup);
    return true;
  }

  @Override
  void end() {
    super.end();
    live.stop();
  }

  private void cycled(CycleReport report) {
    show(history.latest().next(color, report));
    recorder.accept(report);
    statuses.follow(report);
    obey();
  }
}
