package org.pitchwork.ui.session;

import java.util.Map;
import java.util.Optional;
import org.pitchwork.api.stage.Status;
import org.pitchwork.calibration.Calibration;
import org.pitchwork.calibration.Simulated;
import org.pitchwork.runtime.LiveRun;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;

/** One robot's calibration on the links of the setup. When that is over, the robots stand. */
final class CalibrationRun extends Run {
  final Calibration calibration;

  private final Setup setup;
  private final TeamLoop team;
  private final LiveRun live;
  private final StatusLog statuses;
  private boolean over;

  CalibrationRun(Setup setup, Plugins plugins, int robot, boolean withBall, Journal journal) {
    super(Mode.LIVE, journal);
    this.setup = setup;
    statuses = new StatusLog(journal, "");
    Simulated.rehearse(setup, plugins);
    team = TeamLoop.builder(Calibration.setupFor(setup, plugins), plugins).build();
    calibration = new Calibration(team, plugins, robot, withBall);
    live =
        new LiveRun(team, this::cycled, hang -> journal.add(Status.Level.ERROR, "watchdog", hang));
  }

  @Override
  void loop() {
    try {
      live.run(Double.POSITIVE_INFINITY);
    } finally {
      calibration.stop();
    }
  }

  @Override
  Backstage backstage() {
    return new Backstage(Map.of(setup.team(), team), Optional.empty());
  }

  /** Writing what was found changes the setup, and must not set the robot off again. */
  @Override
  boolean apply(Setup changed) {
    return calibration.findings().isPresent() || changed.equals(setup);
  }

  @Override
  void end() {
    super.end();
    live.stop();
  }

  private void cycled(CycleReport report) {
    obey();
    calibration.cycled(report);
    if (!over && calibration.findings().isPresent()) {
      over = true;
      team.interlock().disarm();
      journal.note("calibration", calibration.progress().activity());
    }
    show(history.latest().next(setup.team(), report));
    statuses.follow(report);
  }
}
