package org.pitchwork.calibration;

import org.pitchwork.api.world.Robot;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.Division;

/** Calibrates a robot of the built-in simulator, as fast as that runs. */
public final class Simulated {
  /** Seconds that take the robot through its starts and stops and a kick. */
  private static final double REHEARSED = 18;

  private Simulated() {}

  /** Puts the robot alone on a simulator's empty field, with the ball, and measures it. */
  public static Findings calibrate(
      Simulator simulator, Setup setup, Plugins plugins, int robot, boolean withBall) {
    return run(simulator, setup, plugins, robot, withBall, Double.POSITIVE_INFINITY);
  }

  /**
   * Runs the routine's start with no link open. Call it before a calibration in real time: Java
   * loads code when it first runs, which can make a cycle take longer than the watchdog allows.
   */
  public static void rehearse(Setup setup, Plugins plugins) {
    run(new Simulator(Division.B, Settings.defaults(), 1), setup, plugins, 0, true, REHEARSED);
  }

  private static Findings run(
      Simulator simulator,
      Setup setup,
      Plugins plugins,
      int robot,
      boolean withBall,
      double seconds) {
    simulator.place(new Robot(setup.team(), robot, Pose.of(-2, 1, 0), Twist.ZERO));
    try (TeamLoop team =
        TeamLoop.builder(Calibration.setupFor(setup, plugins), plugins)
            .clock(simulator.clock())
            .vision(simulator.openVision())
            .radio(simulator.radio(setup.team()))
            .build()) {
      var calibration = new Calibration(team, plugins, robot, withBall);
      while (calibration.findings().isEmpty() && simulator.clock().now() < seconds) {
        simulator.advance(setup.period());
        calibration.cycled(team.cycle());
      }
      return calibration.stop();
    }
  }
}
