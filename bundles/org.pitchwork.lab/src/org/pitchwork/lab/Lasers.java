package org.pitchwork.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.pitchwork.base.protocol.Datagram;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;

/** A front and a rear laser, each of which sweeps three quarters of a turn. */
final class Lasers {
  private static final Setting<Double> RANGE =
      Setting.number("range", 8, "How far a beam reaches.").unit("m").range(0.1, 100);
  private static final Setting<Double> NOISE =
      Setting.number("noise", 0.01, "The deviation of a range.").unit("m").range(0, 1);
  private static final Setting<Integer> BEAMS =
      Setting.integer("beams", 136, "Of one laser.").range(2, 2000);
  private static final Setting<Double> SILENT_FROM =
      ScenarioFile.time("silent-from", ScenarioFile.NEVER, "When the front laser falls silent.");
  private static final Setting<Double> SILENT_UNTIL =
      ScenarioFile.time("silent-until", ScenarioFile.NEVER, "When it comes back.");
  static final List<Setting<?>> SETTINGS = List.of(RANGE, NOISE, BEAMS, SILENT_FROM, SILENT_UNTIL);

  private static final double SWEEP = 1.5 * Math.PI;

  /** The share of the base's radius at which a laser sits. */
  private static final double OFFSET = 0.8;

  private final Scenario scenario;
  private final Settings settings;
  private final RandomGenerator random;

  Lasers(Scenario scenario, RandomGenerator random) {
    this.scenario = scenario;
    this.settings = scenario.laser();
    this.random = random;
  }

  void scan(Pose robot, double time, Datagram report) {
    var circles = new ArrayList<>(scenario.known());
    circles.addAll(scenario.moversAt(time));
    boolean silent = time >= settings.get(SILENT_FROM) && time < settings.get(SILENT_UNTIL);
    int beams = settings.get(BEAMS);
    double step = SWEEP / (beams - 1);
    for (int laser = silent ? 1 : 0; laser < 2; laser++) {
      double ahead = (1 - 2 * laser) * OFFSET * scenario.base().get(MecanumBase.RADIUS);
      double[] head = {laser, ahead, 0, laser * Math.PI, -SWEEP / 2, step};
      double[] line = Arrays.copyOf(head, head.length + beams);
      Vec2 origin = robot.toField(new Vec2(ahead, 0));
      double first = robot.heading().radians() + laser * Math.PI - SWEEP / 2;
      for (int beam = 0; beam < beams; beam++) {
        line[head.length + beam] =
            measure(origin, Vec2.polar(1, Rotation.of(first + beam * step)), circles);
      }
      report.add("scan", line);
    }
  }

  /** Returns the range to the millimetre. */
  private double measure(Vec2 origin, Vec2 way, List<Circle> circles) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Circle circle : circles) {
      Vec2 to = circle.centre().minus(origin);
      double inside = circle.radius() * circle.radius() - way.cross(to) * way.cross(to);
      if (inside >= 0 && way.dot(to) > 0) {
        nearest = Math.min(nearest, way.dot(to) - Math.sqrt(inside));
      }
    }
    for (Segment wall : scenario.walls()) {
      Vec2 along = wall.to().minus(wall.from());
      Vec2 to = wall.from().minus(origin);
      double distance = to.cross(along) / way.cross(along);
      double share = to.cross(way) / way.cross(along);
      if (distance > 0 && share >= 0 && share <= 1) {
        nearest = Math.min(nearest, distance);
      }
    }
    return nearest > settings.get(RANGE)
        ? Double.POSITIVE_INFINITY
        : Math.max(1, Math.rint(1000 * (nearest + settings.get(NOISE) * random.nextGaussian())))
            / 1000;
  }
}
