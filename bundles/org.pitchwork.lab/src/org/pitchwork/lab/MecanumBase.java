package org.pitchwork.lab;

import java.util.Arrays;
import java.util.List;
import org.pitchwork.base.protocol.Datagram;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;

/** Four mecanum wheels that follow their commands as fast as their motors can. */
final class MecanumBase {
  static final Setting<Double> RADIUS = size("radius", 0.25, "Of the circle that holds the base.");
  static final Setting<Double> POSE_NOISE =
      Setting.number("pose-noise", 0.001, "The reported pose's deviation, in m and rad.")
          .range(0, 1);
  private static final Setting<Double> WHEEL_RADIUS =
      size("wheel-radius", 0.1, "Half a wheel's diameter.");
  private static final Setting<Double> WHEELBASE = size("wheelbase", 0.3, "From axle to axle.");
  private static final Setting<Double> TRACK =
      size("track", 0.3, "From the left wheels to the right.");
  private static final Setting<Double> WHEEL_SPEED =
      Setting.number("wheel-speed", 4, "The most that a wheel gives.")
          .unit("rad/s")
          .range(0.1, 1000);
  private static final Setting<Double> WHEEL_ACCELERATION =
      Setting.number("wheel-acceleration", 40, "How fast that changes.")
          .unit("rad/s²")
          .range(0.1, 1e5);
  static final List<Setting<?>> SETTINGS =
      List.of(RADIUS, WHEEL_RADIUS, WHEELBASE, TRACK, WHEEL_SPEED, WHEEL_ACCELERATION, POSE_NOISE);

  /** Seconds without a command after which it stops by itself. */
  private static final double WATCHDOG = 0.5;

  private final Settings settings;
  private final double[] wheels = new double[4];
  private final double[] wanted = new double[4];
  private Pose pose;
  private double sinceCommand;

  MecanumBase(Pose start, Settings settings) {
    this.settings = settings;
    pose = start;
  }

  private static Setting<Double> size(String key, double metres, String description) {
    return Setting.number(key, metres, description).unit("m").range(0.01, 5);
  }

  Pose pose() {
    return pose;
  }

  List<Double> wheels() {
    return Arrays.stream(wheels).boxed().toList();
  }

  /** Takes a datagram of commands, or throws an {@code InputException}. */
  void obey(String datagram) {
    double most = settings.get(WHEEL_SPEED);
    for (Datagram.Line line : Datagram.lines(datagram)) {
      if (line.word().equals("wheels")) {
        // All four are read first, so that a short line changes no wheel.
        double[] speeds = {line.at(0), line.at(1), line.at(2), line.at(3)};
        Arrays.setAll(wanted, wheel -> Math.max(-most, Math.min(most, speeds[wheel])));
        sinceCommand = 0;
      }
    }
  }

  void advance(double seconds) {
    sinceCommand += seconds;
    if (sinceCommand > WATCHDOG) {
      Arrays.fill(wanted, 0);
    }
    double most = settings.get(WHEEL_ACCELERATION) * seconds;
    Arrays.setAll(wheels, i -> Math.max(wheels[i] - most, Math.min(wheels[i] + most, wanted[i])));
    double rim = settings.get(WHEEL_RADIUS) / 4;
    double lever = (settings.get(WHEELBASE) + settings.get(TRACK)) / 2;
    Twist body =
        Twist.of(
            rim * (wheels[0] + wheels[1] + wheels[2] + wheels[3]),
            rim * (-wheels[0] + wheels[1] + wheels[2] - wheels[3]),
            rim * (-wheels[0] + wheels[1] - wheels[2] + wheels[3]) / lever);
    Rotation midway = Rotation.of(pose.heading().radians() + body.angular() * seconds / 2);
    pose = pose.moved(body.toField(midway), seconds);
  }
}
