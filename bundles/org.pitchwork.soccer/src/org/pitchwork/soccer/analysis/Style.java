package org.pitchwork.soccer.analysis;

import java.util.List;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;

/**
 * What the team believes of its opponents, and how it weighs its choices: the library's settings
 * that are worth tuning. The descriptions explain them.
 */
public record Style(
    double reaction,
    double opponentAcceleration,
    double keeperAcceleration,
    double aimError,
    double crossSpeed,
    double widestTouch,
    double runSlack,
    double groundWorth,
    double lossCost,
    double stickiness,
    double markingLead,
    double markingDepth) {
  private static final Setting<Double> REACTION =
      Setting.number("reaction", 0.05, "How long opponents take to answer a kick.")
          .unit("s")
          .range(0, 1);
  private static final Setting<Double> OPPONENT_ACCELERATION =
      Setting.number(
              "opponent-acceleration", 2.2, "How hard their field players make for the ball's way.")
          .unit("m/s²")
          .range(0.1, 10);
  private static final Setting<Double> KEEPER_ACCELERATION =
      Setting.number("keeper-acceleration", 3.7, "How hard their keeper does.")
          .unit("m/s²")
          .range(0.1, 10);
  private static final Setting<Double> AIM_ERROR =
      Setting.number("aim-error", 0.02, "The spread of our shots; twice this with one touch.")
          .unit("rad")
          .range(0.002, 0.3);
  private static final Setting<Double> CROSS_SPEED =
      Setting.number("cross-speed", 4.0, "How fast a pass for a one-touch shot arrives.")
          .unit("m/s")
          .range(1, 6);
  private static final Setting<Double> WIDEST_TOUCH =
      Setting.number(
              "widest-touch",
              1.3,
              "The widest angle between a pass and a one-touch kick that is planned; narrowed in play if balls glance off.")
          .unit("rad")
          .range(0, 1.6);
  private static final Setting<Double> RUN_SLACK =
      Setting.number(
              "run-slack", 0.12, "How long before the ball a running receiver should arrive.")
          .unit("s")
          .range(0, 1);
  private static final Setting<Double> GROUND_WORTH =
      Setting.number(
              "ground-worth",
              0.19,
              "The chance of a goal that the ball near their area is worth. Raise it to shoot less.")
          .range(0, 1);
  private static final Setting<Double> LOSS_COST =
      Setting.number(
              "loss-cost",
              0.15,
              "The same for losing the ball near our area. Raise it to pass more safely.")
          .range(0, 1);
  private static final Setting<Double> STICKINESS =
      Setting.number(
              "stickiness", 1.3, "How many times better a new pass must be than the one lined up.")
          .range(1, 5);
  private static final Setting<Double> MARKING_LEAD =
      Setting.number("marking-lead", 0.1, "How far ahead of its opponent's run a marker stays.")
          .unit("s")
          .range(0, 1);
  private static final Setting<Double> MARKING_DEPTH =
      Setting.number(
              "marking-depth",
              0.5,
              "The share of the way from its opponent to our area at which a marker stands.")
          .range(0, 1);

  public static final List<Setting<?>> SETTINGS =
      List.of(
          REACTION,
          OPPONENT_ACCELERATION,
          KEEPER_ACCELERATION,
          AIM_ERROR,
          CROSS_SPEED,
          WIDEST_TOUCH,
          RUN_SLACK,
          GROUND_WORTH,
          LOSS_COST,
          STICKINESS,
          MARKING_LEAD,
          MARKING_DEPTH);

  public static Style of(Settings settings) {
    return new Style(
        settings.get(REACTION),
        settings.get(OPPONENT_ACCELERATION),
        settings.get(KEEPER_ACCELERATION),
        settings.get(AIM_ERROR),
        settings.get(CROSS_SPEED),
        settings.get(WIDEST_TOUCH),
        settings.get(RUN_SLACK),
        settings.get(GROUND_WORTH),
        settings.get(LOSS_COST),
        settings.get(STICKINESS),
        settings.get(MARKING_LEAD),
        settings.get(MARKING_DEPTH));
  }
}
