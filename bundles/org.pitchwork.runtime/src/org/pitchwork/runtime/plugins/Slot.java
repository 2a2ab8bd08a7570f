package org.pitchwork.runtime.plugins;

import java.util.List;
import org.pitchwork.api.control.AvoidanceController;
import org.pitchwork.api.control.AvoidanceControllerFactory;
import org.pitchwork.api.control.MotionController;
import org.pitchwork.api.control.MotionControllerFactory;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.api.drive.DriveKinematicsFactory;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.planning.PathPlannerFactory;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.referee.RefereeSourceFactory;
import org.pitchwork.api.stage.LinkFactory;
import org.pitchwork.api.stage.Stage;
import org.pitchwork.api.stage.StageFactory;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.tracking.WorldTrackerFactory;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.vision.VisionSourceFactory;

/**
 * A place in the cycle that one plugin fills.
 *
 * @param name the section in a setup file, and the kind in {@code plugins list}
 */
public record Slot<T extends Stage>(
    String name, Class<? extends StageFactory<T>> service, String defaultId) {
  public static final Slot<VisionSource> VISION =
      new Slot<>("vision", VisionSourceFactory.class, "udp");

  public static final Slot<RefereeSource> REFEREE =
      new Slot<>("referee", RefereeSourceFactory.class, "udp");

  public static final Slot<WorldTracker> TRACKER =
      new Slot<>("tracker", WorldTrackerFactory.class, "kalman");

  public static final Slot<PathPlanner> PLANNER =
      new Slot<>("planner", PathPlannerFactory.class, "tangent");

  public static final Slot<MotionController> CONTROLLER =
      new Slot<>("controller", MotionControllerFactory.class, "time-optimal");

  public static final Slot<AvoidanceController> AVOIDANCE =
      new Slot<>("avoidance", AvoidanceControllerFactory.class, "trajectory");

  public static final Slot<DriveKinematics> DRIVE =
      new Slot<>("drive", DriveKinematicsFactory.class, "omni");

  public static final Slot<RadioTransport> RADIO =
      new Slot<>("radio", RadioTransportFactory.class, "ssl-sim");

  /** In the order in which data flows. */
  public static final List<Slot<?>> ALL =
      List.of(VISION, REFEREE, TRACKER, PLANNER, CONTROLLER, AVOIDANCE, DRIVE, RADIO);

  /** Tells whether its plugins talk to the outside, so that a URI can name one. */
  public boolean isLink() {
    return LinkFactory.class.isAssignableFrom(service);
  }
}
