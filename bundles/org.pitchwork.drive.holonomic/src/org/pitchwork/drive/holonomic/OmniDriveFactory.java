package org.pitchwork.drive.holonomic;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.api.drive.DriveKinematicsFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Rotation;

/** Omni wheels around a circle. A positive wheel speed turns the robot counter-clockwise. */
@Component(service = DriveKinematicsFactory.class)
public final class OmniDriveFactory implements DriveKinematicsFactory {
  private record Preset(List<Double> angles, double distance, Motors motors) {}

  private static final Preset THESIS =
      new Preset(List.of(57.0, 135.0, 225.0, 303.0), 0.089, Motors.THESIS);

  /** The simulator's default robot, whose top speed is 5 m/s. */
  private static final Preset GRSIM =
      new Preset(List.of(60.0, 135.0, 225.0, 300.0), 0.09, new Motors(0.027, 1, 5 / 0.027));

  static final Setting<String> PRESET =
      Setting.choice(
          "preset",
          List.of("thesis", "grsim"),
          "The robot whose values stand in for the settings that are left out.");
  static final Setting<List<Double>> WHEEL_ANGLES =
      Setting.numbers(
              "wheel-angles",
              THESIS.angles(),
              "Where each wheel sits, counter-clockwise from ahead, in the order of the motors.")
          .unit("degrees")
          .range(-360, 360);
  static final Setting<Double> WHEEL_DISTANCE =
      Setting.number("wheel-distance", THESIS.distance(), "From the robot's centre to a wheel.")
          .unit("m")
          .range(0.01, 5);

  @Override
  public String id() {
    return "omni";
  }

  @Override
  public String description() {
    return "Three or more omni wheels at any angles around the robot.";
  }

  @Override
  public List<Setting<?>> settings() {
    return Motors.settings(PRESET, WHEEL_ANGLES, WHEEL_DISTANCE);
  }

  @Override
  public DriveKinematics create(StageContext context) {
    Settings settings = context.settings();
    Preset preset = settings.get(PRESET).equals("grsim") ? GRSIM : THESIS;
    double distance = Motors.orPreset(settings, WHEEL_DISTANCE, preset.distance());
    List<Weights> rims =
        Motors.orPreset(settings, WHEEL_ANGLES, preset.angles()).stream()
            .map(Rotation::ofDegrees)
            .map(angle -> new Weights(-angle.sin(), angle.cos(), distance))
            .toList();
    return preset.motors().drive(rims, settings);
  }
}
