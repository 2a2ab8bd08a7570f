package org.pitchwork.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.vision.GoalOrder;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.setup.TomlSection;
import org.tomlj.TomlArray;

/** Reads a navigation scenario; docs/navigation.md gives the format. */
public final class ScenarioFile {
  /** Seconds that no run lasts. */
  static final double NEVER = 1e6;

  static final Setting<Double> DURATION =
      time("duration", 180, "The run ends then at the latest.").range(0.1, 3600);
  static final Setting<Double> AREA =
      Setting.number("area", 16, "The side of the square round the origin.")
          .unit("m")
          .range(1, 1000);

  private static final int MOST_ROWS = 500;
  private static final int MOST_METRES = 1000;
  private static final String POSE = "[x, y, heading]";
  private static final String CIRCLE = "[x, y, radius]";
  private static final Setting<Integer> FORMAT =
      Setting.integer("format", 1, "Its version.").range(1, 1);
  private static final Setting<Double> AT = time("at", 0, "When the order is given.");
  private static final Setting<Boolean> APPEND =
      Setting.flag("append", false, "Keep the goals that stand.");
  private static final Setting<Double> APPEARS = time("appears", 0, "When it appears.");
  private static final Setting<Double> STOPS = time("stops", NEVER, "When it stops moving.");
  private static final Setting<Double> VANISHES = time("vanishes", NEVER, "When it vanishes.");

  private ScenarioFile() {}

  /** Returns the scenario, or throws an {@code InputException} with all the file's faults. */
  public static Scenario read(TextFile text) {
    TomlSection root = TomlSection.parse(text, Path.of(""));
    root.refuseFormatAbove(1);
    Settings top =
        root.only(
            List.of(FORMAT, DURATION, AREA),
            List.of("start", "goals", "known", "walls", "base", "laser", "obstacles", "orders"));
    var orders = new ArrayList<>(List.of(order(root, Settings.defaults())));
    parts(root, "orders")
        .forEach(it -> orders.add(order(it, it.only(List.of(AT, APPEND), List.of("goals")))));
    orders.sort(Comparator.comparingDouble(Scenario.Order::time));
    var scenario =
        new Scenario(
            pose(row(root, "start", root.value("start").orElse(""), POSE)),
            rows(root, "known", CIRCLE).stream().map(ScenarioFile::circle).toList(),
            rows(root, "walls", "[x1, y1, x2, y2]").stream()
                .map(it -> new Segment(point(it, 0), point(it, 2)))
                .toList(),
            parts(root, "obstacles").stream().map(ScenarioFile::mover).toList(),
            orders,
            top,
            root.settingsUnder("base", MecanumBase.SETTINGS),
            root.settingsUnder("laser", Lasers.SETTINGS));
    root.finish();
    return scenario;
  }

  static Setting<Double> time(String key, double seconds, String description) {
    return Setting.number(key, seconds, description).unit("s").range(0, NEVER);
  }

  private static List<TomlSection> parts(TomlSection root, String key) {
    Optional<TomlSection> all = root.section(key);
    List<String> names = all.map(TomlSection::keys).orElse(List.of());
    if (names.size() > MOST_ROWS) {
      root.fault(key, "there may be at most " + MOST_ROWS + " " + key);
      return List.of();
    }
    return names.stream().flatMap(name -> all.flatMap(it -> it.section(name)).stream()).toList();
  }

  private static Scenario.Order order(TomlSection section, Settings settings) {
    List<Pose> goals = rows(section, "goals", POSE).stream().map(ScenarioFile::pose).toList();
    return new Scenario.Order(settings.get(AT), new GoalOrder(goals, settings.get(APPEND)));
  }

  private static Scenario.Mover mover(TomlSection section) {
    Settings times = section.only(List.of(APPEARS, STOPS, VANISHES), List.of("circle", "velocity"));
    return new Scenario.Mover(
        circle(row(section, "circle", section.value("circle").orElse(""), CIRCLE)),
        point(
            row(section, "velocity", section.value("velocity").orElse(List.of(0, 0)), "[x, y]"), 0),
        times.get(APPEARS),
        times.get(STOPS),
        times.get(VANISHES));
  }

  private static List<double[]> rows(TomlSection section, String key, String form) {
    if (section.value(key).orElse(List.of()) instanceof List<?> rows
        && rows.size() <= MOST_ROWS
        && rows.stream().allMatch(TomlArray.class::isInstance)) {
      return rows.stream().map(it -> row(section, key, ((TomlArray) it).toList(), form)).toList();
    }
    section.fault(
        key, "'" + key + "' must be [" + form + ", ...], with at most " + MOST_ROWS + " of them");
    return List.of();
  }

  /** Reads as many numbers as the form shows; after a fault they are all 0. */
  private static double[] row(TomlSection section, String key, Object value, String form) {
    int count = form.split(",", -1).length;
    if (value instanceof List<?> items
        && items.size() == count
        && items.stream()
            .allMatch(it -> it instanceof Number n && Math.abs(n.doubleValue()) <= MOST_METRES)) {
      double[] numbers = items.stream().mapToDouble(it -> ((Number) it).doubleValue()).toArray();
      if (!form.equals(CIRCLE) || numbers[2] >= 0) {
        return numbers;
      }
    }
    section.fault(
        key,
        "'"
            + key
            + "' needs "
            + form
            + " in metres and radians, none beyond "
            + MOST_METRES
            + (form.equals(CIRCLE) ? " and no radius below 0" : ""));
    return new double[count];
  }

  private static Vec2 point(double[] row, int first) {
    return new Vec2(row[first], row[first + 1]);
  }

  private static Pose pose(double[] row) {
    return Pose.of(row[0], row[1], row[2]);
  }

  private static Circle circle(double[] row) {
    return new Circle(point(row, 0), row[2]);
  }
}
