package org.pitchwork.runtime.setup;

import java.util.List;
import java.util.stream.Stream;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.MotionLimits;

/** The keys of a setup file that belong to no plugin. */
public final class SetupKeys {
  /** The newest version of the file format that this release reads. */
  public static final int FORMAT_VERSION = 1;

  public static final Setting<Integer> FORMAT =
      Setting.integer("format", 1, "The version of this file's format.").range(1, FORMAT_VERSION);
  public static final Setting<String> TEAM =
      Setting.choice("team", List.of("blue", "yellow"), "Our colour.");
  public static final Setting<String> TREE =
      Setting.text(
          "tree",
          "soccer:game.xml",
          "A tree file, or LIBRARY:FILE for one that a node library brings.");
  public static final Setting<String> RULES =
      Setting.choice(
          "rules",
          List.of("ssl", "none"),
          "The rules to enforce below the tree. HALT, timeouts and the walls hold under all.");
  public static final Setting<String> DIVISION =
      Setting.choice(
          "division", List.of("B", "A"), "The field to assume until vision sends its geometry.");
  public static final Setting<String> GOAL =
      Setting.choice(
          "goal",
          List.of("referee", "negative-x", "positive-x"),
          "Where our goal is in vision's axes. If the referee does not say, it is at -x.");
  public static final Setting<Double> RATE =
      Setting.number("rate", 60, "Control cycles a second in a live run.").unit("Hz").range(5, 500);

  public static final List<Setting<?>> TOP =
      List.of(FORMAT, TEAM, TREE, RULES, DIVISION, GOAL, RATE);

  private static final RobotSpec SSL = RobotSpec.SSL;
  private static final Setting<Double> RADIUS =
      Setting.number("radius", SSL.radius(), "Of the circle that holds the robot.")
          .unit("m")
          .range(0.01, 2);
  private static final Setting<Double> KICKER_DISTANCE =
      Setting.number(
              "kicker-distance", SSL.kickerDistance(), "From the centre to the kicker's face.")
          .unit("m")
          .range(0, 2);
  private static final Setting<Double> KICKER_WIDTH =
      Setting.number("kicker-width", SSL.kickerWidth(), "Of the kicker's face.")
          .unit("m")
          .range(0, 2);
  private static final Setting<Double> KICK_SPEED =
      Setting.number("kick-speed", SSL.kickSpeed(), "The hardest kick.").unit("m/s").range(0, 20);
  private static final Setting<Double> SPEED =
      Setting.number("speed", SSL.limits().speed(), "The highest speed.")
          .unit("m/s")
          .range(0.01, 10);
  public static final Setting<Double> ACCELERATION =
      Setting.number("acceleration", SSL.limits().acceleration(), "When speeding up.")
          .unit("m/s²")
          .range(0.01, 30);
  public static final Setting<Double> BRAKING =
      Setting.number("braking", SSL.limits().braking(), "When slowing down.")
          .unit("m/s²")
          .range(0.01, 30);
  private static final Setting<Double> TURN_RATE =
      Setting.number("turn-rate", SSL.limits().turnRate(), "The fastest turn.")
          .unit("rad/s")
          .range(0.01, 50);
  private static final Setting<Double> TURN_ACCELERATION =
      Setting.number(
              "turn-acceleration", SSL.limits().turnAcceleration(), "When a turn starts or ends.")
          .unit("rad/s²")
          .range(0.01, 200);

  /** The keys under {@code [robot]}. */
  public static final List<Setting<?>> ROBOT =
      Stream.<Setting<?>>concat(
              Stream.of(
                  RADIUS,
                  KICKER_DISTANCE,
                  KICKER_WIDTH,
                  KICK_SPEED,
                  SPEED,
                  ACCELERATION,
                  BRAKING,
                  TURN_RATE,
                  TURN_ACCELERATION),
              KickerKeys.ALL.stream())
          .toList();

  public static final Setting<Double> VISION_TIMEOUT =
      Setting.number(
              "vision-timeout", 0.25, "All robots stop after this long without a new camera frame.")
          .unit("s")
          .range(0.02, 2);
  public static final Setting<Double> ROBOT_TIMEOUT =
      Setting.number("robot-timeout", 0.5, "A robot stops after this long unseen.")
          .unit("s")
          .range(0.02, 2);

  public static final Setting<Double> CYCLE_TIMEOUT =
      Setting.number(
              "cycle-timeout", 0.2, "In a live run, all robots stop when a cycle takes longer.")
          .unit("s")
          .range(0.02, 2);
  public static final Setting<Double> REFEREE_TIMEOUT =
      Setting.number(
              "referee-timeout",
              3,
              "All robots stop after this long without a referee packet; 0 for never. Unless it is given, simulated robots drive on.")
          .unit("s")
          .range(0, 60);
  public static final Setting<Boolean> DRIVE_IN_TIMEOUT =
      Setting.flag(
          "drive-in-timeout",
          false,
          "Whether robots may drive in a team's timeout, when people handle them.");
  public static final Setting<String> FALLBACK_RADIO =
      Setting.text(
          "fallback-radio",
          "",
          "The URI of a radio to use while the chosen one's bundle is stopped.");

  /** The keys under {@code [safety]}. */
  public static final List<Setting<?>> SAFETY =
      List.of(
          VISION_TIMEOUT,
          ROBOT_TIMEOUT,
          CYCLE_TIMEOUT,
          REFEREE_TIMEOUT,
          DRIVE_IN_TIMEOUT,
          FALLBACK_RADIO);

  private SetupKeys() {}

  /** Returns the values under {@code [robot]} that give a setup's robot and kicker. */
  public static Settings robotSettings(Setup setup) {
    RobotSpec robot = setup.robot();
    MotionLimits limits = robot.limits();
    return setup
        .kicker()
        .with(RADIUS, robot.radius())
        .with(KICKER_DISTANCE, robot.kickerDistance())
        .with(KICKER_WIDTH, robot.kickerWidth())
        .with(KICK_SPEED, robot.kickSpeed())
        .with(SPEED, limits.speed())
        .with(ACCELERATION, limits.acceleration())
        .with(BRAKING, limits.braking())
        .with(TURN_RATE, limits.turnRate())
        .with(TURN_ACCELERATION, limits.turnAcceleration());
  }

  static RobotSpec robot(Settings settings) {
    var limits =
        new MotionLimits(
            settings.get(SPEED),
            settings.get(ACCELERATION),
            settings.get(BRAKING),
            settings.get(TURN_RATE),
            settings.get(TURN_ACCELERATION));
    return new RobotSpec(
        settings.get(RADIUS),
        settings.get(KICKER_DISTANCE),
        settings.get(KICKER_WIDTH),
        settings.get(KICK_SPEED),
        limits);
  }
}
