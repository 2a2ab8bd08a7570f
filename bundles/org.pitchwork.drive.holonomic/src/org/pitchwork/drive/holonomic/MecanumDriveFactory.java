package org.pitchwork.drive.holonomic;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.api.drive.DriveKinematicsFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;

/**
 * Four mecanum wheels whose top rollers make an X seen from above. A positive wheel speed drives
 * the robot ahead.
 */
@Component(service = DriveKinematicsFactory.class)
public final class MecanumDriveFactory implements DriveKinematicsFactory {
  private static final List<String> CORNERS =
      List.of("front-left", "front-right", "back-left", "back-right");

  static final Setting<Double> WHEELBASE =
      Setting.number("wheelbase", 0.12, "From the front axle to the back axle.")
          .unit("m")
          .range(0.01, 5);
  static final Setting<Double> TRACK =
      Setting.number("track", 0.12, "From the left wheels to the right wheels.")
          .unit("m")
          .range(0.01, 5);
  static final Setting<List<String>> WHEEL_ORDER =
      Setting.texts(
          "wheel-order", CORNERS, "The corner of each wheel, in the order of the motors.");

  @Override
  public String id() {
    return "mecanum";
  }

  @Override
  public String description() {
    return "Four mecanum wheels with rollers at 45 degrees.";
  }

  @Override
  public List<Setting<?>> settings() {
    return Motors.settings(WHEELBASE, TRACK, WHEEL_ORDER);
  }

  @Override
  public DriveKinematics create(StageContext context) {
    Settings settings = context.settings();
    List<String> order = settings.get(WHEEL_ORDER);
    if (order.size() != CORNERS.size() || !order.containsAll(CORNERS)) {
      throw new InputException(
          "'wheel-order' must name each of these once: " + String.join(", ", CORNERS));
    }
    double lever = (settings.get(WHEELBASE) + settings.get(TRACK)) / 2;
    return Motors.THESIS.drive(order.stream().map(corner -> rim(corner, lever)).toList(), settings);
  }

  private static Weights rim(String corner, double lever) {
    int front = corner.startsWith("front") ? 1 : -1;
    int left = corner.endsWith("left") ? 1 : -1;
    return new Weights(1, -front * left, -left * lever);
  }
}
