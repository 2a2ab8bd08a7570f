package org.pitchwork.sim.settings;

import java.util.List;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;

/** The simulator's settings. The defaults are realistic; see {@link #clean()}. */
public final class SimSettings {
  public static final Setting<String> PRESET =
      Setting.choice(
          "preset",
          List.of("realistic", "clean", "venue"),
          "With 'clean', every noise, delay and loss that is not set is zero;"
              + " 'venue' adds misread, hidden and spare patterns to 'realistic'.");

  public static final Setting<Double> POSITION_NOISE =
      amount("position-noise", 0.0014, 0.1, "m", "Standard deviation of a detection, per axis.");
  public static final Setting<Double> HEADING_NOISE =
      amount("heading-noise", 0.01, 1, "rad", "Standard deviation of a detected heading.");
  public static final Setting<Double> CAMERA_OFFSET =
      amount("camera-offset", 0.008, 0.2, "m", "Each camera's fixed calibration error.");
  public static final Setting<Double> MISSED_BALLS =
      amount("missed-balls", 0.05, 1, "", "Share of ball detections that are missing.");
  public static final Setting<Double> MISSED_ROBOTS =
      amount("missed-robots", 0.02, 1, "", "Share of robot detections that are missing.");
  public static final Setting<Double> OCCLUSION =
      amount("occlusion", 1, 1, "", "Share of frames that miss a ball behind a robot.");
  public static final Setting<Double> GHOST_BALLS =
      amount("ghost-balls", 0.6, 60, "1/s", "False balls, at dribblers and on the carpet.");
  public static final Setting<Double> VISION_DELAY =
      amount("vision-delay", 0.035, 1, "s", "From a picture being taken to its arrival.");
  public static final Setting<Double> COMMAND_DELAY =
      amount("command-delay", 0.01, 1, "s", "From a command being sent to the robot obeying.");
  public static final Setting<Double> LOST_COMMANDS =
      amount("lost-commands", 0.03, 1, "", "Share of commands that never reach their robot.");
  public static final Setting<Double> LOST_REPLIES =
      amount("lost-replies", 0.1, 1, "", "Share of the robots' reports that are lost.");
  public static final Setting<Double> KICK_NOISE =
      amount("kick-noise", 0.01, 0.5, "", "Spread of a kick: share of its speed, and radians.");

  public static final Setting<Double> MISREAD_IDS =
      amount("misread-ids", 0, 60, "1/s", "A robot shows another id for up to 0.25 s.");
  public static final Setting<Double> SWAPPED_COLOURS =
      amount("swapped-colours", 0, 60, "1/s", "A robot shows the other colour for up to 0.25 s.");
  public static final Setting<Double> MISREAD_HEADINGS =
      amount(
          "misread-headings", 0, 60, "1/s", "A heading is off by quarter turns for up to 0.25 s.");
  public static final Setting<Double> HIDDEN_ROBOTS =
      amount("hidden-robots", 0, 60, "1/s", "No camera sees a robot for up to 1.5 s.");
  public static final Setting<Integer> SPARE_COVERS =
      Setting.integer("spare-covers", 0, "Patterns that lie in view beyond the walls.")
          .range(0, 16);
  public static final Setting<Integer> SPARE_BALLS =
      Setting.integer("spare-balls", 0, "Balls that lie in view beyond the walls.").range(0, 4);

  public static final Setting<Integer> CAMERAS =
      Setting.integer("cameras", 2, "How many cameras share the field.").range(1, 8);
  public static final Setting<String> PHYSICS =
      Setting.choice(
          "physics",
          List.of("fixed", "seeded"),
          "With 'seeded', the seed draws each delay, and each setting from motor-strength to"
              + " dribbler-grip, that is not set.");
  public static final Setting<Double> BLUE_DRIBBLER_SPEED = dribblerSpeed("blue");
  public static final Setting<Double> YELLOW_DRIBBLER_SPEED = dribblerSpeed("yellow");

  public static final Setting<Double> HALF =
      Setting.number("half", 300, "Playing time of a half; stoppages do not count.")
          .unit("s")
          .range(1, 86_400);
  public static final Setting<String> PLACEMENT =
      Setting.choice(
          "placement", List.of("teams", "referee"), "Who is asked first to put the ball back.");
  public static final Setting<Boolean> SHOOTOUT =
      Setting.flag("shootout", false, "Whether penalties decide a drawn match.");

  /** The settings that the clean preset turns to zero. */
  private static final List<Setting<Double>> FAULTS =
      List.of(
          POSITION_NOISE,
          HEADING_NOISE,
          CAMERA_OFFSET,
          MISSED_BALLS,
          MISSED_ROBOTS,
          OCCLUSION,
          GHOST_BALLS,
          VISION_DELAY,
          COMMAND_DELAY,
          LOST_COMMANDS,
          LOST_REPLIES,
          KICK_NOISE);

  /** What the venue preset has in place of the defaults. */
  private static final Settings VENUE =
      Settings.defaults()
          .with(MISREAD_IDS, 1.0)
          .with(SWAPPED_COLOURS, 0.5)
          .with(MISREAD_HEADINGS, 0.5)
          .with(HIDDEN_ROBOTS, 0.1)
          .with(SPARE_COVERS, 4)
          .with(SPARE_BALLS, 1);

  /** Every setting, in the order in which to show them. */
  public static final List<Setting<?>> ALL =
      Stream.of(
              List.of(PRESET),
              FAULTS,
              List.of(MISREAD_IDS, SWAPPED_COLOURS, MISREAD_HEADINGS, HIDDEN_ROBOTS),
              List.of(SPARE_COVERS, SPARE_BALLS),
              List.of(CAMERAS, PHYSICS),
              PhysicsSettings.ALL,
              List.of(BLUE_DRIBBLER_SPEED, YELLOW_DRIBBLER_SPEED),
              List.of(HALF, PLACEMENT, SHOOTOUT))
          .<Setting<?>>flatMap(List::stream)
          .toList();

  private SimSettings() {}

  /** Returns settings without noise, delay or loss. */
  public static Settings clean() {
    return Settings.defaults().with(PRESET, "clean");
  }

  /** Returns the size of a noise, delay or loss: as set, or else as the preset has it. */
  public static double fault(Settings settings, Setting<Double> fault) {
    return preset(settings, fault, 0.0);
  }

  /** Returns the number of spares: as set, or else as the preset has it. */
  public static int count(Settings settings, Setting<Integer> spares) {
    return preset(settings, spares, 0);
  }

  /** Returns the setting with that key, or throws an {@link InputException} with a near match. */
  public static Setting<?> named(String key) {
    List<String> keys = ALL.stream().map(Setting::key).toList();
    if (!keys.contains(key)) {
      throw new InputException(
          "the simulator has no setting '" + key + "'" + NearMatch.hint(key, keys));
    }
    return ALL.get(keys.indexOf(key));
  }

  /** Reads assignments such as "half=60"; an {@link InputException} names their source. */
  public static Settings parse(List<String> assignments, String source) {
    Settings settings = Settings.defaults();
    try {
      for (String assignment : assignments) {
        String[] parts = assignment.split("=", 2);
        Setting<?> setting = named(parts[0].strip());
        if (parts.length == 1) {
          throw new InputException(
              "give a value, as in " + setting.key() + "=" + setting.defaultValue());
        }
        settings = settings.with(setting, setting.parse(parts[1].strip()));
      }
    } catch (InputException e) {
      throw e.at(source, 0);
    }
    return settings;
  }

  private static <T> T preset(Settings settings, Setting<T> fault, T none) {
    return switch (settings.isSet(fault) ? "" : settings.get(PRESET)) {
      case "clean" -> none;
      case "venue" -> VENUE.get(fault);
      default -> settings.get(fault);
    };
  }

  private static Setting<Double> dribblerSpeed(String team) {
    return Setting.number(
            team + "-dribbler-speed", 10_000, "What an outside team sends for full grip.")
        .unit("rpm")
        .range(0.001, 1_000_000);
  }

  private static Setting<Double> amount(
      String key, double value, double most, String unit, String description) {
    return Setting.number(key, value, description).unit(unit).range(0, most);
  }
}
