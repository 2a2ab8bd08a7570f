package org.pitchwork.drive.holonomic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;

/**
 * What lies between a wheel's rim and its motor, as both kinds of drive set it.
 *
 * @param wheelRadius m
 * @param gearRatio turns of the motor for one of the wheel
 * @param topSpeed rad/s at the motor
 */
record Motors(double wheelRadius, double gearRatio, double topSpeed) {
  /** The thesis names no top speed; this one allows 3 m/s any way while turning at 9 rad/s. */
  static final Motors THESIS = new Motors(0.061 / 2, 72.0 / 20, 450);

  static final Setting<Double> WHEEL_RADIUS =
      Setting.number("wheel-radius", THESIS.wheelRadius, "Half a wheel's diameter.")
          .unit("m")
          .range(0.001, 1);
  static final Setting<Double> GEAR_RATIO =
      Setting.number("gear-ratio", THESIS.gearRatio, "Turns of a motor for one turn of its wheel.")
          .range(0.01, 1000);
  static final Setting<Double> MOTOR_SPEED =
      Setting.number(
              "motor-speed",
              THESIS.topSpeed,
              "The most that a motor gives. Beyond it, all wheels are slowed together.")
          .unit("rad/s")
          .range(0.1, 100_000);
  static final Setting<List<Double>> WHEEL_SIGNS =
      Setting.numbers(
              "wheel-signs",
              List.of(),
              "1 for each wheel, or -1 where its motor turns the other way. Empty means all 1.")
          .range(-1, 1);

  /** Returns a drive's own settings, followed by those of its motors. */
  static List<Setting<?>> settings(Setting<?>... own) {
    return Stream.concat(
            Stream.of(own), Stream.of(WHEEL_RADIUS, GEAR_RATIO, WHEEL_SIGNS, MOTOR_SPEED))
        .toList();
  }

  /** Returns the user's value if there is one, else the preset's. */
  static <T> T orPreset(Settings settings, Setting<T> setting, T preset) {
    return settings.isSet(setting) ? settings.get(setting) : preset;
  }

  /**
   * Makes the drive, with the user's settings in place of these values.
   *
   * @param rims for each wheel, the m/s of its rim per unit of each body velocity
   */
  LinearDrive drive(List<Weights> rims, Settings settings) {
    List<Double> signs = settings.get(WHEEL_SIGNS);
    boolean onePerWheel =
        signs.size() == rims.size() && signs.stream().allMatch(sign -> Math.abs(sign) == 1);
    if (!signs.isEmpty() && !onePerWheel) {
      throw new InputException(
          "'wheel-signs' must have 1 or -1 for each of the " + rims.size() + " wheels");
    }
    double motorPerRim =
        orPreset(settings, GEAR_RATIO, gearRatio) / orPreset(settings, WHEEL_RADIUS, wheelRadius);
    var motors = new ArrayList<Weights>();
    for (int i = 0; i < rims.size(); i++) {
      motors.add(rims.get(i).times(signs.isEmpty() ? motorPerRim : motorPerRim * signs.get(i)));
    }
    return new LinearDrive(motors, orPreset(settings, MOTOR_SPEED, topSpeed));
  }
}
