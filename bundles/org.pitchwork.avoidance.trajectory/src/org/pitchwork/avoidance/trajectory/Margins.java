package org.pitchwork.avoidance.trajectory;

import java.util.List;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;

/** The room to leave round other robots. */
record Margins(
    double standing, double perSpeed, double doubt, double opponentHorizon, double contactSpeed) {
  static final Setting<Double> STANDING =
      Setting.number("margin", 0.015, "The gap to keep between robots that stand.")
          .unit("m")
          .range(0.001, 1);
  static final Setting<Double> PER_SPEED =
      Setting.number("speed-margin", 0.02, "More gap for each m/s of either robot.")
          .unit("s")
          .range(0, 0.5);
  static final Setting<Double> DOUBT =
      Setting.number(
              "doubt",
              0.2,
              "More gap to a moving opponent, as a share of the way that the two have yet to"
                  + " close.")
          .range(0, 1);
  static final Setting<Double> OPPONENT_HORIZON =
      Setting.number("opponent-horizon", 1, "How long an opponent is taken to keep its velocity.")
          .unit("s")
          .range(0.1, 2);
  static final Setting<Double> CONTACT_SPEED =
      Setting.number("contact-speed", 0.8, "How fast a contesting robot may run into an opponent.")
          .unit("m/s")
          .range(0, 5);
  static final List<Setting<?>> SETTINGS =
      List.of(STANDING, PER_SPEED, DOUBT, OPPONENT_HORIZON, CONTACT_SPEED);

  static Margins of(Settings settings) {
    return new Margins(
        settings.get(STANDING),
        settings.get(PER_SPEED),
        settings.get(DOUBT),
        settings.get(OPPONENT_HORIZON),
        settings.get(CONTACT_SPEED));
  }
}
