package org.pitchwork.soccer.analysis;

import java.util.List;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;

/** What our robots can do with the ball: the library's settings, which the descriptions explain. */
public record Equipment(boolean chipKicker, double passSpeed, double slip, double grip) {
  private static final Setting<Boolean> CHIP_KICKER =
      Setting.flag("chip-kicker", true, "Whether the robots can chip. If not, every kick is flat.");
  private static final Setting<Double> PASS_SPEED =
      Setting.number(
              "pass-speed", 2.6, "How fast a flat pass arrives. Lower it if passes bounce off.")
          .unit("m/s")
          .range(1, 5);
  private static final Setting<Double> SLIP =
      Setting.number(
              "slip",
              0.5,
              "The share of its speed along the kicker's face that a kicked ball keeps, until"
                  + " one-touch shots have shown it.")
          .range(0, 1.6);

  private static final Setting<Double> GRIP =
      Setting.number("grip", 6.0, "How hard the dribbler can accelerate the ball.")
          .unit("m/s²")
          .range(0, 100);

  public static final List<Setting<?>> SETTINGS = List.of(CHIP_KICKER, PASS_SPEED, SLIP, GRIP);

  public static Equipment of(Settings settings) {
    return new Equipment(
        settings.get(CHIP_KICKER),
        settings.get(PASS_SPEED),
        settings.get(SLIP),
        settings.get(GRIP));
  }

  /** Returns the m/s² at which the ball can be carried; turning needs the rest of the grip. */
  public double carrying() {
    return 0.6 * grip;
  }
}
