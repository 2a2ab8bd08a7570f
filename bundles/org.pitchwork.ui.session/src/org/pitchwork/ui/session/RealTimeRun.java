package org.pitchwork.ui.session;

import java.util.Map;
import java.util.Optional;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.runtime.LiveRun;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;

/** One team on the links of its setup, under the same watchdog as on the command line. */
final class RealTimeRun extends Run {
  private final TeamLoop team;
  private final TeamColor color;
  private final LiveRun live;
  private final StatusLog statuses;

  RealTimeRun(Setup setup, Plugins plugins, Journal journal) {
    super(Mode.LIVE, journal);
    color = setup.team();
    statuses = new StatusLog(journal, "");
    team = TeamLoop.builder(setup, plugins).build();
    live =
        new LiveRun(team, this::cycled, hang -> journal.add(Status.Level.ERROR, "watchdog", hang));
  }

  @Override
  void loop() {
    live.run(Double.POSITIVE_INFINITY);
    if (!isEnding()) {
      journal.add(
          Status.Level.WARNING, "vision", "has come to its end; choose Live to start again");
    }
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
    history.add(history.latest().next(color, report));
    statuses.follow(report);
    obey();
  }
}
