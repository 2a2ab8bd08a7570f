package org.pitchwork.testkit;

import java.util.function.Supplier;
import org.pitchwork.api.control.AvoidanceControllerFactory;
import org.pitchwork.api.control.MotionControllerFactory;
import org.pitchwork.api.drive.DriveKinematicsFactory;
import org.pitchwork.api.planning.PathPlannerFactory;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.api.referee.RefereeSourceFactory;
import org.pitchwork.api.tracking.WorldTrackerFactory;
import org.pitchwork.api.vision.VisionSourceFactory;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.tree.NodeLibrary;

/**
 * Holds a plugin of any kind to what its service promises. It needs no test framework:
 *
 * <pre>{@code
 * Contracts.verify(new MyPlannerFactory());
 * }</pre>
 *
 * <p>Links are really opened, with the settings of the given context. A radio is sent only stops.
 */
public final class Contracts {
  private Contracts() {}

  /** Checks a plugin with its default settings. */
  public static void verify(Plugin plugin) {
    verify(plugin, FakeContext::new);
  }

  /**
   * Throws one {@link AssertionError} that lists every broken promise.
   *
   * @param contexts makes a new context for each stage, with the same settings and seed
   */
  public static void verify(Plugin plugin, Supplier<FakeContext> contexts) {
    var promises = new Promises(contexts);
    DescriptionContract.check(plugin, promises);
    if (plugin instanceof PathPlannerFactory planner) {
      PlannerContract.check(planner, promises);
    } else if (plugin instanceof MotionControllerFactory controller) {
      MotionContract.checkController(controller, promises);
    } else if (plugin instanceof AvoidanceControllerFactory avoidance) {
      MotionContract.checkAvoidance(avoidance, promises);
    } else if (plugin instanceof DriveKinematicsFactory drive) {
      DriveContract.check(drive, promises);
    } else if (plugin instanceof WorldTrackerFactory tracker) {
      TrackerContract.check(tracker, promises);
    } else if (plugin instanceof VisionSourceFactory vision) {
      LinkContract.checkSource(vision, promises);
    } else if (plugin instanceof RefereeSourceFactory referee) {
      LinkContract.checkSource(referee, promises);
    } else if (plugin instanceof RadioTransportFactory radio) {
      LinkContract.checkRadio(radio, promises);
    } else if (plugin instanceof RobotCodec codec) {
      LinkContract.checkCodec(codec, promises);
    } else if (plugin instanceof NodeLibrary library) {
      DescriptionContract.checkNodes(library, promises);
    } else {
      throw new IllegalArgumentException(
          plugin.getClass() + " is no kind of plugin that Pitchwork uses");
    }
    promises.verify(plugin.getClass().getName());
  }
}
