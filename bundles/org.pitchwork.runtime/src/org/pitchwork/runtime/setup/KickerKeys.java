package org.pitchwork.runtime.setup;

import java.util.List;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;

/** The keys under {@code [robot]} that say what a kicker makes of a command. */
public final class KickerKeys {
  public static final Setting<String> CORRECTION =
      Setting.choice(
          "kick-correction",
          List.of("learn", "fixed", "off"),
          "Whether commands are fitted so that the ball leaves as asked, and the values below are"
              + " learnt on in play.");
  public static final Setting<Boolean> CALIBRATED =
      Setting.flag(
          "kick-calibrated",
          false,
          "Whether the values below were measured. If not, the first shots are softer.");
  public static final Setting<Double> KICK_GAIN =
      Setting.number("kick-gain", 1, "A flat kick's speed over the commanded one.").range(0.2, 3);
  public static final Setting<Double> CHIP_GAIN =
      Setting.number("chip-gain", 1, "A chip's speed over the commanded one.").range(0.2, 3);
  public static final Setting<Double> CARRY =
      Setting.number("kick-carry", 0.4, "The share of the robot's own speed that adds to a kick.")
          .range(-0.5, 1.5);
  public static final Setting<Double> REBOUND =
      Setting.number(
              "kick-rebound",
              0.1,
              "The share of the ball's speed against the face that adds to a kick.")
          .range(-0.5, 1);
  public static final Setting<Double> SLIP =
      Setting.number(
              "kick-slip", 0.4, "The share of its speed along the face that a kicked ball keeps.")
          .range(-1, 1);

  public static final List<Setting<?>> ALL =
      List.of(CORRECTION, CALIBRATED, KICK_GAIN, CHIP_GAIN, CARRY, REBOUND, SLIP);

  private KickerKeys() {}

  /** Returns those of the values under {@code [robot]} that are the kicker's. */
  static Settings among(Settings robot) {
    Settings kicker = Settings.defaults();
    for (Setting<?> key : ALL) {
      kicker = robot.isSet(key) ? kicker.with(key, robot.get(key)) : kicker;
    }
    return kicker;
  }
}
