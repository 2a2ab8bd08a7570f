package org.pitchwork.match.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.TomlSection;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.sim.settings.Words;

/** Reads a scenario file. */
public final class ScenarioReader {
  private static final String ROBOTS = "robots";

  private static final Pattern NAMED_ROBOT = Pattern.compile("(blue|yellow)\\s+(\\d+)");

  private final Situation situation = new Situation();
  private final Plugins plugins;

  private ScenarioReader(Plugins plugins) {
    this.plugins = plugins;
  }

  /** Returns the file's situation, or throws an {@link InputException} with all its faults. */
  public static Situation read(Path file, Plugins plugins) {
    return new ScenarioReader(plugins).readRoot(TomlSection.read(file));
  }

  private Situation readRoot(TomlSection root) {
    root.refuseFormatAbove(ScenarioKeys.VERSION);
    Settings top = root.only(ScenarioKeys.TOP, List.of("simulator", "ball", "blue", "yellow"));
    TeamColor positive =
        top.get(ScenarioKeys.POSITIVE_HALF).equals("blue") ? TeamColor.BLUE : TeamColor.YELLOW;
    situation
        .division(Division.valueOf(top.get(ScenarioKeys.DIVISION)))
        .within(top.get(ScenarioKeys.DURATION))
        .seed(top.get(ScenarioKeys.SEED))
        .positiveHalf(positive);
    if (top.get(ScenarioKeys.REFEREE).equals("automatic")) {
      situation.automaticReferee();
    }

    root.section("simulator")
        .ifPresent(section -> situation.simulator(section.only(SimSettings.ALL, List.of())));
    root.section("ball").ifPresent(this::ball);
    for (TeamColor color : TeamColor.values()) {
      root.section(Words.of(color)).ifPresent(section -> team(color, section));
    }
    phrases(root, top, ScenarioKeys.COMMANDS, situation::command);
    phrases(root, top, ScenarioKeys.ALWAYS, text -> situation.always(aboutPlacedRobots(text)));
    phrases(
        root, top, ScenarioKeys.EVENTUALLY, text -> situation.eventually(aboutPlacedRobots(text)));
    phrases(root, top, ScenarioKeys.AT_END, text -> situation.atEnd(aboutPlacedRobots(text)));
    root.finish();
    if (situation.always.isEmpty() && situation.eventually.isEmpty() && situation.atEnd.isEmpty()) {
      throw new InputException(
          root.source(),
          0,
          "states nothing to check; add a line such as eventually = [\"goal by blue\"]");
    }
    return situation;
  }

  private static void phrases(
      TomlSection root, Settings top, Setting<List<String>> key, Consumer<String> reader) {
    for (String phrase : top.get(key)) {
      attempt(root, key.key(), () -> reader.accept(phrase));
    }
  }

  /** A check on a robot that is not there would hold, or fail, for no good reason. */
  private String aboutPlacedRobots(String condition) {
    for (Matcher named = NAMED_ROBOT.matcher(condition.toLowerCase(Locale.ROOT)); named.find(); ) {
      String name = named.group(1) + " " + named.group(2);
      if (situation.robots.stream()
          .noneMatch(r -> name.equals(Words.of(r.team()) + " " + r.id()))) {
        throw new InputException(
            "in \""
                + condition
                + "\", "
                + name
                + " is not placed; add it to ["
                + named.group(1)
                + ".robots]");
      }
    }
    return condition;
  }

  private void ball(TomlSection section) {
    Settings values = section.only(ScenarioKeys.BALL, List.of());
    attempt(
        section,
        "position",
        () -> situation.ball(Ball.restingAt(onField(pair(values, ScenarioKeys.POSITION)))));
    attempt(
        section,
        "velocity",
        () -> {
          Ball kicked = situation.ball.kicked(pair(values, ScenarioKeys.VELOCITY), 0);
          situation.ball(
              new Ball(
                  kicked.position(),
                  kicked.velocity(),
                  values.get(ScenarioKeys.HEIGHT),
                  values.get(ScenarioKeys.CLIMB),
                  values.get(ScenarioKeys.ROLLING) ? kicked.speed() : kicked.rollingSpeed(),
                  kicked.model(),
                  0));
        });
  }

  private void team(TeamColor color, TomlSection section) {
    Settings values = section.only(ScenarioKeys.TEAM, List.of(ROBOTS));
    String file = values.get(ScenarioKeys.SETUP);
    if (values.get(ScenarioKeys.PLAYS)) {
      attempt(
          section,
          "setup",
          () ->
              situation.team(
                  color, file.isEmpty() ? Setup.DEFAULT : Setup.read(Path.of(file), plugins)));
    }
    situation.keeper(color, values.get(ScenarioKeys.KEEPER));
    if (values.get(ScenarioKeys.LINEUP)) {
      situation.lineup(color);
    }
    section
        .section(ROBOTS)
        .ifPresent(
            robots ->
                robots
                    .keys()
                    .forEach(
                        id ->
                            attempt(
                                robots,
                                id,
                                () -> robot(color, id, robots.value(id).orElseThrow()))));
  }

  private void robot(TeamColor color, String id, Object value) {
    if (!id.matches("\\d|1[0-5]")) {
      throw new InputException(
          "a robot's id is from 0 to " + (Robot.ID_COUNT - 1) + ", not '" + id + "'");
    }
    if (!(value instanceof List<?> items)
        || !List.of(2, 3, 6).contains(items.size())
        || !items.stream()
            .allMatch(
                item ->
                    item instanceof Number n
                        && Math.abs(n.doubleValue()) <= ScenarioKeys.FASTEST)) {
      throw new InputException(
          "write a robot as "
              + id
              + " = [x, y], [x, y, heading] or [x, y, heading, vx, vy, turn rate], in metres,"
              + " radians and seconds");
    }
    double[] numbers = new double[6];
    for (int i = 0; i < items.size(); i++) {
      numbers[i] = ((Number) items.get(i)).doubleValue();
    }
    Pose pose = Pose.of(numbers[0], numbers[1], numbers[2]);
    onField(pose.position());
    situation.robot(
        new Robot(color, Integer.parseInt(id), pose, Twist.of(numbers[3], numbers[4], numbers[5])));
  }

  private static Vec2 pair(Settings values, Setting<List<Double>> key) {
    List<Double> numbers = values.get(key);
    if (numbers.size() != 2) {
      throw new InputException("'" + key + "' must be two numbers, [x, y]");
    }
    return new Vec2(numbers.get(0), numbers.get(1));
  }

  private Vec2 onField(Vec2 point) {
    Rectangle walls = situation.division.field().walls();
    if (!walls.contains(point)) {
      throw new InputException(
          "["
              + point.x()
              + ", "
              + point.y()
              + "] is outside the walls, which are at x = ±"
              + walls.maxX()
              + " and y = ±"
              + walls.maxY()
              + " m");
    }
    return point;
  }

  private static void attempt(TomlSection section, String key, Runnable reading) {
    try {
      reading.run();
    } catch (InputException e) {
      section.fault(key, e);
    }
  }
}
