package org.pitchwork.calibration.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.kicking.Belief;

/**
 * A robot has turned on the spot ever faster with the ball in its dribbler, which must pull the
 * ball towards the centre. That asks more of it than the motors can in a straight line.
 *
 * @param grip the m/s² at which the ball began to slip out, or the most that was reached
 * @param held whether the ball stayed to the end
 * @param seen the ball's metres from the robot's centre, against the m/s² that holding it takes
 */
public record Whirl(double grip, boolean held, List<Vec2> seen) {
  /** The share by which the rate of turn grows each second. */
  public static final double GROWTH = 0.45;

  /** Metres by which the ball has slipped out when its way becomes straight. */
  private static final double REACH = 0.001;

  /** Metres beyond its seat at which the ball is surely loose. */
  private static final double LOOSE = 0.03;

  /** Seconds to either side over which the rate of turn is measured. */
  private static final double STRIDE = 0.07;

  private record Glimpse(double time, double radius) {}

  /**
   * Returns the grip, if the ball was seen well.
   *
   * @param seat metres from the robot's centre to a ball that it holds
   */
  public static Optional<Whirl> fit(Film film, double seat, boolean held) {
    var glimpses = new ArrayList<Glimpse>();
    for (Film.Shot shot : film.shots()) {
      shot.robot()
          .ifPresent(
              robot ->
                  shot.balls().stream()
                      .mapToDouble(robot.position()::distanceTo)
                      .filter(radius -> radius < 0.45)
                      .min()
                      .ifPresent(radius -> glimpses.add(new Glimpse(shot.time(), radius))));
    }
    var seen = new ArrayList<Vec2>();
    OptionalDouble lost = held ? OptionalDouble.empty() : release(glimpses, seat);
    for (Glimpse glimpse : glimpses) {
      if (glimpse.time() < lost.orElse(Double.POSITIVE_INFINITY) + 0.15) {
        pull(film, glimpse.time(), seat)
            .ifPresent(pull -> seen.add(new Vec2(pull, glimpse.radius())));
      }
    }
    if (held) {
      return seen.stream()
          .filter(it -> it.y() < seat + LOOSE)
          .map(Vec2::x)
          .sorted(Comparator.reverseOrder())
          .skip(2)
          .findFirst()
          .map(most -> new Whirl(most, true, seen));
    }
    return lost.stream()
        .boxed()
        .findFirst()
        .flatMap(time -> pull(film, time, seat))
        .map(pull -> new Whirl(atFirstSlip(pull), false, seen));
  }

  /** Returns when the ball left its circle, along a tangent, by tracing its way out back. */
  private static OptionalDouble release(List<Glimpse> glimpses, double seat) {
    List<Glimpse> loose = glimpses.stream().filter(it -> it.radius() > seat + LOOSE).toList();
    if (loose.size() < 4) {
      return OptionalDouble.empty();
    }
    // A ghost now and then is far from the others in time.
    double middle = Samples.median(loose, Glimpse::time);
    var line = new Belief(new double[] {0.2, 1}, new double[] {1, 10});
    for (Glimpse glimpse : loose) {
      if (Math.abs(glimpse.time() - middle) < 0.3) {
        line.learn(
            Math.sqrt(glimpse.radius() * glimpse.radius() - seat * seat),
            0.003,
            1,
            glimpse.time() - middle);
      }
    }
    return line.mean(1) > 0.05
        ? OptionalDouble.of(middle - line.mean(0) / line.mean(1))
        : OptionalDouble.empty();
  }

  private static Optional<Double> pull(Film film, double time, double seat) {
    return film.velocity(time - STRIDE, time + STRIDE)
        .map(it -> it.angular() * it.angular() * seat);
  }

  /** The pull that is lacking grows evenly, so the ball slips out with the cube of the time. */
  private static double atFirstSlip(double atRelease) {
    double slipping = Math.cbrt(6 * REACH / (2 * GROWTH * Math.max(0.5, atRelease)));
    return atRelease * Math.exp(-2 * GROWTH * slipping);
  }
}
