package org.pitchwork.cli.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.cli.JsonLines;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/** Reads scenes, one JSON object a line; docs/planning.md gives the format. */
public final class SceneReader {

  private static final int MOST_OBSTACLES = 10_000;
  private static final int MOST_METRES = 10_000;
  private static final String POINT = "[x, y]";
  private static final String AREA = "[min x, min y, max x, max y]";
  private static final List<String> KEYS =
      List.of(
          "format",
          "id",
          "bounds",
          "robot_radius",
          "start",
          "goal",
          "circles",
          "rectangles",
          "capsules",
          "optimal_length");

  private SceneReader() {}

  /** Reads all scenes, or throws an {@link InputException} with the faults of every line. */
  public static List<Scene> read(Path file) {
    return JsonLines.read(TextFile.read(file), SceneReader::scene);
  }

  private static Scene scene(JsonNode json) {
    JsonLines.requireFirstFormat(json, "scenes");
    // A misspelt list of obstacles would otherwise give a path straight through them.
    json.fieldNames()
        .forEachRemaining(
            key -> {
              if (!KEYS.contains(key)) {
                throw new InputException(
                    "a scene has no '" + key + "'" + NearMatch.hint(key, KEYS));
              }
            });
    if (!json.path("id").isTextual()) {
      throw new InputException("'id' must be text in quotes");
    }
    if (!isMetres(json.path("robot_radius"))) {
      throw new InputException("'robot_radius' must be a number of metres, at most " + MOST_METRES);
    }
    var request =
        new PlanRequest(
            point(numbers(json.path("start"), "'start'", POINT), 0),
            point(numbers(json.path("goal"), "'goal'", POINT), 0),
            area(json.path("bounds"), "'bounds'"),
            radius(json.path("robot_radius").asDouble()),
            obstacles(json));
    JsonNode shortest = json.path("optimal_length");
    return new Scene(
        json.path("id").asText(),
        request,
        shortest.isNumber() ? OptionalDouble.of(shortest.asDouble()) : OptionalDouble.empty());
  }

  private static List<Shape> obstacles(JsonNode json) {
    var shapes = new ArrayList<Shape>();
    for (JsonNode item : list(json, "circles")) {
      double[] circle = numbers(item, "a circle", "[x, y, radius]");
      shapes.add(new Circle(point(circle, 0), radius(circle[2])));
    }
    for (JsonNode item : list(json, "rectangles")) {
      shapes.add(area(item, "a rectangle"));
    }
    for (JsonNode item : list(json, "capsules")) {
      double[] capsule = numbers(item, "a capsule", "[x1, y1, x2, y2, radius]");
      shapes.add(
          new Capsule(new Segment(point(capsule, 0), point(capsule, 2)), radius(capsule[4])));
    }
    if (shapes.size() > MOST_OBSTACLES) {
      throw new InputException("a scene may have at most " + MOST_OBSTACLES + " obstacles");
    }
    return shapes;
  }

  private static JsonNode list(JsonNode json, String key) {
    if (json.has(key) && !json.get(key).isArray()) {
      throw new InputException("'" + key + "' must be a list in square brackets");
    }
    return json.path(key);
  }

  private static Rectangle area(JsonNode json, String name) {
    double[] sides = numbers(json, name, AREA);
    if (sides[0] >= sides[2] || sides[1] >= sides[3]) {
      throw new InputException(name + " must be " + AREA + ", with each min below its max");
    }
    return new Rectangle(sides[0], sides[1], sides[2], sides[3]);
  }

  private static double radius(double metres) {
    if (metres < 0) {
      throw new InputException("a radius cannot be negative");
    }
    return metres;
  }

  private static Vec2 point(double[] numbers, int first) {
    return new Vec2(numbers[first], numbers[first + 1]);
  }

  /** Reads as many numbers as the form shows. */
  private static double[] numbers(JsonNode json, String name, String form) {
    double[] numbers = new double[form.split(",", -1).length];
    for (int i = 0; i < numbers.length; i++) {
      if (json.size() != numbers.length || !isMetres(json.path(i))) {
        throw new InputException(
            name + " must be " + form + " in metres, none beyond " + MOST_METRES);
      }
      numbers[i] = json.path(i).asDouble();
    }
    return numbers;
  }

  private static boolean isMetres(JsonNode json) {
    return json.isNumber() && Math.abs(json.asDouble()) <= MOST_METRES;
  }
}
