package org.pitchwork.match.scenario;

import java.util.List;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.plugin.Setting;

/** The keys of a scenario file. */
final class ScenarioKeys {
  static final int VERSION = 1;

  /** The most m/s or rad/s that anything may start with. */
  static final double FASTEST = 50;

  static final Setting<Integer> FORMAT =
      Setting.integer("format", 1, "The file's version.").range(1, VERSION);
  static final Setting<String> DESCRIPTION = Setting.text("description", "", "For people.");
  static final Setting<String> DIVISION =
      Setting.choice("division", List.of("B", "A"), "The field and rules.");
  static final Setting<Double> DURATION =
      Setting.number("duration", 10, "The most time to run.").unit("s").range(0.1, 3600);
  static final Setting<Integer> SEED = Setting.integer("seed", 1, "Decides all noise.");
  static final Setting<String> REFEREE =
      Setting.choice("referee", List.of("watching", "automatic"), "Whether it runs the game.");
  static final Setting<String> POSITIVE_HALF =
      Setting.choice("positive-half", List.of("yellow", "blue"), "Whose goal is at +x.");
  static final Setting<List<String>> COMMANDS =
      Setting.texts("commands", List.of("force-start"), "What the referee does.");
  static final Setting<List<String>> ALWAYS =
      Setting.texts("always", List.of(), "Holds in every frame.");
  static final Setting<List<String>> EVENTUALLY =
      Setting.texts("eventually", List.of(), "Holds in some frame.");
  static final Setting<List<String>> AT_END =
      Setting.texts("at-end", List.of(), "Holds in the last frame.");
  static final List<Setting<?>> TOP =
      List.of(
          FORMAT,
          DESCRIPTION,
          DIVISION,
          DURATION,
          SEED,
          REFEREE,
          POSITIVE_HALF,
          COMMANDS,
          ALWAYS,
          EVENTUALLY,
          AT_END);

  static final Setting<List<Double>> POSITION = numbers("position", "x and y in m.");
  static final Setting<List<Double>> VELOCITY = numbers("velocity", "x and y in m/s.");
  static final Setting<Double> HEIGHT =
      Setting.number("height", 0, "Above the ground.").unit("m").range(0, 10);
  static final Setting<Double> CLIMB =
      Setting.number("climb", 0, "Upwards.").unit("m/s").range(-FASTEST, FASTEST);
  static final Setting<Boolean> ROLLING =
      Setting.flag("rolling", false, "Whether it rolls already, or slides as if kicked.");
  static final List<Setting<?>> BALL = List.of(POSITION, VELOCITY, HEIGHT, CLIMB, ROLLING);

  static final Setting<String> SETUP = Setting.file("setup", "The team's setup file.");
  static final Setting<Boolean> PLAYS =
      Setting.flag("plays", true, "Whether a team drives the robots.");
  static final Setting<Integer> KEEPER =
      Setting.integer("keeper", 0, "The keeper's id.").range(0, Robot.ID_COUNT - 1);
  static final Setting<Boolean> LINEUP =
      Setting.flag("lineup", false, "Whether to start from a full team.");
  static final List<Setting<?>> TEAM = List.of(SETUP, PLAYS, KEEPER, LINEUP);

  private ScenarioKeys() {}

  private static Setting<List<Double>> numbers(String key, String description) {
    return Setting.numbers(key, List.of(0.0, 0.0), description).range(-FASTEST, FASTEST);
  }
}
