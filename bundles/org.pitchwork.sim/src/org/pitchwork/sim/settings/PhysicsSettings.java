package org.pitchwork.sim.settings;

import java.util.List;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;

/** The settings that describe the robots' motors, kickers and bodies, and the carpet. */
public final class PhysicsSettings {
  public static final Setting<Double> MOTOR_STRENGTH =
      Setting.number("motor-strength", 1, "Scales the robots' acceleration and top speed.")
          .range(0.1, 5);
  public static final Setting<Double> SIDEWAYS_STRENGTH =
      Setting.number("sideways-strength", 1, "Scales the sideways acceleration further.")
          .range(0.1, 5);
  public static final Setting<Double> MOTOR_DRAG =
      Setting.number("motor-drag", 1.12, "The m/s² that the motors lose for each m/s.")
          .unit("1/s")
          .range(0, 5);

  public static final Setting<Double> BALL_SLIDING =
      Setting.number("ball-sliding", BallModel.TYPICAL.sliding(), "Slowing of a sliding ball.")
          .unit("m/s²")
          .range(0.5, 20);
  public static final Setting<Double> BALL_ROLLING =
      Setting.number("ball-rolling", BallModel.TYPICAL.rolling(), "Slowing of a rolling ball.")
          .unit("m/s²")
          .range(0.05, 3);
  public static final Setting<Double> ROLLING_SHARE =
      Setting.number(
              "rolling-share",
              BallModel.TYPICAL.rollingShare(),
              "Share of a kick's speed at which the ball begins to roll.")
          .range(0.3, 0.95);
  public static final Setting<Double> BOUNCE_FORWARD =
      share(
          "bounce-forward",
          BallModel.TYPICAL.bounceForward(),
          "Share of its speed that a chip keeps at the first bounce.");
  public static final Setting<Double> BOUNCE_UP =
      Setting.number(
              "bounce-up",
              BallModel.TYPICAL.bounceUp(),
              "Share of its climb that a chip keeps at each bounce.")
          .range(0, 0.9);

  public static final Setting<Double> KICK_GAIN =
      Setting.number("kick-gain", 1, "A flat kick's speed over the commanded one.").range(0.2, 3);
  public static final Setting<Double> CHIP_GAIN =
      Setting.number("chip-gain", 1, "A chip's speed over the commanded one.").range(0.2, 3);
  public static final Setting<Double> KICK_SPREAD =
      Setting.number("kick-spread", 0, "Most share by which a robot's gains differ from those.")
          .range(0, 0.5);
  public static final Setting<Double> KICK_CARRY =
      Setting.number("kick-carry", 0, "Share of the robot's own speed that adds to a kick.")
          .range(-0.5, 1);
  public static final Setting<Double> KICK_REBOUND =
      share("kick-rebound", 0, "Share of the ball's speed against the face that adds to a kick.");

  public static final Setting<Double> FACE_SLIP =
      share("face-slip", 0.3, "Share of its speed along the face that a struck ball keeps.");
  public static final Setting<Double> FACE_BOUNCE =
      share("face-bounce", 0.25, "Share of its speed at which the ball rebounds off the face.");
  public static final Setting<Double> HULL_BOUNCE =
      share("hull-bounce", 0.5, "The same for the rest of the robot.");
  public static final Setting<Double> DRIBBLER_GRIP =
      Setting.number("dribbler-grip", 6, "The most that a dribbler accelerates the ball.")
          .unit("m/s²")
          .range(0, 50);

  /** In the order in which to show them. */
  public static final List<Setting<Double>> ALL =
      List.of(
          MOTOR_STRENGTH,
          SIDEWAYS_STRENGTH,
          MOTOR_DRAG,
          BALL_SLIDING,
          BALL_ROLLING,
          ROLLING_SHARE,
          BOUNCE_FORWARD,
          BOUNCE_UP,
          KICK_GAIN,
          CHIP_GAIN,
          KICK_SPREAD,
          KICK_CARRY,
          KICK_REBOUND,
          FACE_SLIP,
          FACE_BOUNCE,
          HULL_BOUNCE,
          DRIBBLER_GRIP);

  private PhysicsSettings() {}

  /** Returns the carpet that the settings describe. */
  public static BallModel carpet(Settings settings) {
    return new BallModel(
        settings.get(BALL_SLIDING),
        settings.get(BALL_ROLLING),
        settings.get(ROLLING_SHARE),
        settings.get(BOUNCE_FORWARD),
        settings.get(BOUNCE_UP));
  }

  private static Setting<Double> share(String key, double value, String description) {
    return Setting.number(key, value, description).range(0, 1);
  }
}
