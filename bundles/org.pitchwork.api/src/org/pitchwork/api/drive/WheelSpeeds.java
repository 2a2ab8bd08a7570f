package org.pitchwork.api.drive;

import java.util.List;

/**
 * The speed of each wheel's motor in rad/s, in the order and with the signs of the drive's setup.
 */
public record WheelSpeeds(List<Double> speeds) {
  public WheelSpeeds {
    speeds = List.copyOf(speeds);
  }

  public static WheelSpeeds of(Double... speeds) {
    return new WheelSpeeds(List.of(speeds));
  }
}
