package org.pitchwork.benchmarks.driving;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.settings.SimSettings;

/** The standard drills. Each takes the text of a setup file, and a seed for layout and noise. */
public final class Drills {
  /** Metres of the free move. */
  public static final double FREE_MOVE = 4;

  private static final int TEAM = 11;
  private static final double ARRIVED = 0.03;
  private static final double MOST_SECONDS = 20;

  private Drills() {}

  /** Returns the text of the example setup with the thesis' two-stage navigation. */
  public static String twoStageSetup() {
    return TextFile.read(
            Path.of(System.getProperty("pitchwork.root", ""), "examples/planning/two-stage.toml"))
        .text();
  }

  /** One robot, 4 m in any direction, to within 1 cm. Only the cameras' calibration is perfect. */
  public static Outcome freeMove(String setup, long seed) {
    return run(
        setup,
        Drill.CONDITIONS.with(SimSettings.CAMERA_OFFSET, 0),
        seed,
        0.01,
        (drill, random) -> {
          Vec2 half = Vec2.polar(FREE_MOVE / 2, Rotation.of(random.nextDouble(2 * Math.PI)));
          drill.send(half.negated(), half);
        });
  }

  /** Eleven robots on a circle each drive to the far side, all through its centre at once. */
  public static Outcome swapOnCircle(String setup, long seed) {
    return run(
        setup,
        (drill, random) -> {
          double first = random.nextDouble(2 * Math.PI);
          for (int i = 0; i < TEAM; i++) {
            Vec2 spot = Vec2.polar(3.5, Rotation.of(first + 2 * Math.PI * i / TEAM));
            drill.send(spot, spot.negated());
          }
        },
        seed);
  }

  /**
   * Six robots on one side and five on the other each drive to the spot opposite through the
   * centre.
   */
  public static Outcome swapSides(String setup, long seed) {
    return run(setup, Drills::lineUp, seed);
  }

  /** The swap of sides, through eleven opponents that drive about the middle and ignore us. */
  public static Outcome swapThroughOpponents(String setup, long seed) {
    return run(
        setup,
        (drill, random) -> {
          lineUp(drill, random);
          var middle = Rectangle.around(Vec2.ZERO, 6, 6);
          spread(middle, TEAM, 0.4, random).forEach(drill::opponent);
          drill.everyFrame(new Wanderers(drill.match().simulator(), middle, random));
        },
        seed);
  }

  /** One robot drives 6 m through 15 that stand in a strip 2.4 m wide. */
  public static Outcome throughStandingRobots(String setup, long seed) {
    return run(
        setup,
        (drill, random) -> {
          drill.send(
              new Vec2(-3, random.nextDouble(-0.5, 0.5)),
              new Vec2(3, random.nextDouble(-0.5, 0.5)));
          spread(Rectangle.around(Vec2.ZERO, 5, 2.4), 15, 0.2, random).forEach(drill::opponent);
        },
        seed);
  }

  private static void lineUp(Drill drill, SplittableRandom random) {
    for (int i = 0; i < TEAM; i++) {
      var spot =
          new Vec2(
              (i % 2 == 0 ? -1 : 1) * random.nextDouble(3.5, 3.9),
              0.35 * (i - 5) + random.nextDouble(-0.05, 0.05));
      drill.send(spot, spot.negated());
    }
  }

  private static Outcome run(String setup, BiConsumer<Drill, SplittableRandom> layout, long seed) {
    return run(setup, Drill.CONDITIONS, seed, ARRIVED, layout);
  }

  private static Outcome run(
      String setup,
      Settings conditions,
      long seed,
      double tolerance,
      BiConsumer<Drill, SplittableRandom> layout) {
    try (var drill = new Drill(setup, conditions, seed)) {
      layout.accept(drill, new SplittableRandom(~seed));
      return drill.run(MOST_SECONDS, tolerance);
    }
  }

  private static List<Vec2> spread(
      Rectangle area, int count, double apart, SplittableRandom random) {
    var points = new ArrayList<Vec2>();
    while (points.size() < count) {
      Vec2 point = pointIn(area, random);
      if (points.stream().allMatch(other -> other.distanceTo(point) > apart)) {
        points.add(point);
      }
    }
    return points;
  }

  static Vec2 pointIn(Rectangle area, SplittableRandom random) {
    return new Vec2(
        random.nextDouble(area.minX(), area.maxX()), random.nextDouble(area.minY(), area.maxY()));
  }
}
