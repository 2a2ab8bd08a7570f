package org.pitchwork.cli.mpc;

import com.fasterxml.jackson.databind.JsonNode;
import org.pitchwork.cli.JsonLines;
import org.pitchwork.core.input.InputException;
import org.pitchwork.mpc.support.Model;
import org.pitchwork.mpc.support.Problem;

/** Reads one line of a file of problems; docs/nmpc.md gives the format. */
public final class ProblemReader {

  private static final int MOST_STEPS = 2000;
  private static final int MOST_CIRCLES = 500;
  private static final double MOST = 1e9;
  private static final double LEAST_SIZE = 1e-9;

  private ProblemReader() {}

  /** Returns the problem, or throws an {@link InputException}. Keys with answers are ignored. */
  public static Problem problem(JsonNode json) {
    JsonLines.requireFirstFormat(json, "problems");
    if (!json.path("id").isTextual()) {
      throw new InputException("'id' must be text in quotes");
    }
    JsonNode horizon = json.path("N");
    if (!horizon.canConvertToExactIntegral()
        || horizon.asDouble() < 1
        || horizon.asDouble() > MOST_STEPS) {
      throw new InputException("'N' must be a whole number from 1 to " + MOST_STEPS);
    }
    JsonNode circles = json.path("circles");
    if (!circles.isArray() || circles.size() > MOST_CIRCLES) {
      throw new InputException("'circles' must be a list of at most " + MOST_CIRCLES);
    }
    JsonNode params = json.path("params");
    var problem =
        new Problem(
            Model.mecanum(
                size(params, "wheel_radius"),
                size(params, "lx") + size(params, "ly"),
                size(params, "u_max"),
                size(params, "dt")),
            horizon.asInt(),
            circles.size(),
            numbers(params.path("Q"), "'Q' in 'params'", 3, 0),
            numbers(params.path("Q_terminal"), "'Q_terminal' in 'params'", 3, 0),
            numbers(params.path("R"), "'R' in 'params'", 4, LEAST_SIZE));
    double[] start = numbers(json.path("start"), "'start'", 3, -MOST);
    double[] goal = numbers(json.path("goal"), "'goal'", 3, -MOST);
    problem.startAt(start[0], start[1], start[2]);
    problem.aimAt(goal[0], goal[1], goal[2]);
    double robot =
        number(params.path("robot_radius"), 0, "'robot_radius' in 'params' must be a number");
    for (JsonNode item : circles) {
      double[] circle = numbers(item, "a circle", 3, -MOST);
      if (circle[2] < 0) {
        throw new InputException("a circle's radius cannot be negative");
      }
      problem.keepOut(circle[0], circle[1], circle[2] + robot);
    }
    return problem;
  }

  private static double size(JsonNode params, String key) {
    return number(params.path(key), LEAST_SIZE, "'" + key + "' in 'params' must be a number");
  }

  private static double[] numbers(JsonNode json, String name, int count, double least) {
    String rule = name + " must be a list of " + count + " numbers";
    if (!json.isArray() || json.size() != count) {
      throw new InputException(rule);
    }
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = number(json.get(i), least, rule);
    }
    return numbers;
  }

  private static double number(JsonNode json, double least, String rule) {
    if (!json.isNumber() || json.asDouble() < least || json.asDouble() > MOST) {
      throw new InputException(rule + " from " + least + " to " + MOST);
    }
    return json.asDouble();
  }
}
