package org.pitchwork.runtime.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.control.AvoidanceController;
import org.pitchwork.api.control.MotionController;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.stage.StageFactory;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.runtime.setup.Setup;

/** Every slot of one running team. */
public record Mounts(
    Mount<VisionSource> vision,
    Mount<RefereeSource> referee,
    Mount<WorldTracker> tracker,
    Mount<PathPlanner> planner,
    Mount<MotionController> controller,
    Mount<AvoidanceController> avoidance,
    Mount<DriveKinematics> drive,
    Mount<RadioTransport> radio)
    implements AutoCloseable {

  /** Makes empty mounts. A link that is given overrules the setup. */
  public static Mounts of(
      Host host,
      Optional<StageFactory<VisionSource>> vision,
      Optional<StageFactory<RefereeSource>> referee,
      Optional<StageFactory<RadioTransport>> radio) {
    return new Mounts(
        new Mount<>(host, Slot.VISION, vision),
        new Mount<>(host, Slot.REFEREE, referee),
        new Mount<>(host, Slot.TRACKER, Optional.empty()),
        new Mount<>(host, Slot.PLANNER, Optional.empty()),
        new Mount<>(host, Slot.CONTROLLER, Optional.empty()),
        new Mount<>(host, Slot.AVOIDANCE, Optional.empty()),
        new Mount<>(host, Slot.DRIVE, Optional.empty()),
        new Mount<>(host, Slot.RADIO, radio));
  }

  /** Opens all slots or, if one cannot be opened, none. */
  public void open(Setup setup) {
    try {
      all().forEach(mount -> mount.open(setup));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /**
   * Takes up a changed setup or plugins; returns whether a plugin in use went away. The radio is
   * left out: it is swapped only once the robots stand.
   */
  public boolean follow(Setup setup) {
    boolean vanished = false;
    for (Mount<?> mount : all()) {
      vanished |= !mount.equals(radio) && mount.follow(setup);
    }
    return vanished;
  }

  /** Reports on each slot, in the order in which data flows. */
  public List<StageReport> endCycle() {
    var reports = new ArrayList<StageReport>();
    all().forEach(mount -> reports.add(mount.endCycle()));
    return reports;
  }

  @Override
  public void close() {
    all().forEach(Mount::close);
  }

  private List<Mount<?>> all() {
    return List.of(vision, referee, tracker, planner, controller, avoidance, drive, radio);
  }
}
