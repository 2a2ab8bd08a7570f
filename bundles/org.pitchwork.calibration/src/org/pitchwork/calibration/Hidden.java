package org.pitchwork.calibration;

import org.pitchwork.calibration.fit.Figure;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.physics.Chassis;
import org.pitchwork.sim.settings.PhysicsSettings;
import org.pitchwork.sim.settings.SimSettings;

/** The simulator's own values of what a calibration measures, to judge the calibration by. */
public final class Hidden {
  private Hidden() {}

  public static double value(Figure figure, Simulator simulator, int robot) {
    Settings settings = simulator.settings();
    Chassis motors = Chassis.SSL.withMotors(settings);
    return switch (figure) {
      case ACCELERATION_AHEAD, BRAKING_AHEAD -> motors.ahead();
      case ACCELERATION_SIDEWAYS, BRAKING_SIDEWAYS -> motors.sideways();
      case FADE -> motors.drag();
      case LATENCY ->
          SimSettings.fault(settings, SimSettings.VISION_DELAY)
              + Simulator.onTick(SimSettings.fault(settings, SimSettings.COMMAND_DELAY));
      case KICK_GAIN -> settings.get(PhysicsSettings.KICK_GAIN) * simulator.kickerFactor(robot);
      case CHIP_GAIN -> settings.get(PhysicsSettings.CHIP_GAIN) * simulator.kickerFactor(robot);
      case KICK_CARRY -> settings.get(PhysicsSettings.KICK_CARRY);
      case KICK_REBOUND -> settings.get(PhysicsSettings.KICK_REBOUND);
      case KICK_SLIP -> settings.get(PhysicsSettings.FACE_SLIP);
      case FACE_BOUNCE -> settings.get(PhysicsSettings.FACE_BOUNCE);
      case GRIP -> settings.get(PhysicsSettings.DRIBBLER_GRIP);
    };
  }

  /**
   * Returns how far a measured value is off, as a share of the true one. Some can truly be 0, so a
   * small one counts as if it were of the size that is usual for its kind.
   */
  public static double error(Figure figure, double measured, Simulator simulator, int robot) {
    double usual =
        switch (figure) {
          case LATENCY -> 0.045;
          case FADE, KICK_SLIP -> 1;
          case KICK_CARRY, KICK_REBOUND, FACE_BOUNCE -> 0.5;
          default -> 0;
        };
    double truth = value(figure, simulator, robot);
    return Math.abs(measured - truth) / Math.max(usual, Math.abs(truth));
  }
}
