package org.pitchwork.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.kicking.Belief;

/**
 * A start and a stop on a straight line, each commanded in one step, and the motors that explain
 * them. Those give {@code acceleration - fade * speed}, and brake with {@code braking + fade *
 * speed}, in m/s².
 *
 * @param latencies seconds from each of the two commands to the arrival of a frame that shows it
 * @param seen m/s against seconds from the first command
 * @param fitted the same, as the fit has it
 */
public record Sprint(
    boolean sideways,
    double acceleration,
    double braking,
    double fade,
    List<Double> latencies,
    List<Vec2> seen,
    List<Vec2> fitted) {
  private static final int START = 0;
  private static final int STOP = 1;
  private static final int ACCELERATION = 2;
  private static final int BRAKING = 3;
  private static final int FADE = 4;
  private static final int TOP = 5;

  /** Metres: the noise of a detection, and the most by which a fit may miss them on average. */
  private static final double NOISE = 0.002;

  private static final double WORST_MISFIT = 0.015;

  /** In 1/s; a robot that gains ever faster has had its commands late. */
  private static final double LEAST_FADE = -0.4;

  private static final int ROUNDS = 12;

  /**
   * What the robot was told.
   *
   * @param ahead a unit vector
   * @param start seconds on the cycle's clock, as is {@code stop}
   */
  public record Orders(boolean sideways, Vec2 ahead, double speed, double start, double stop) {}

  /** Returns the fit, unless the robot was not seen to do as it was told. */
  public static Optional<Sprint> fit(Film film, Orders orders) {
    List<Film.Shot> shots = film.shots().stream().filter(shot -> shot.robot().isPresent()).toList();
    if (shots.size() < 30) {
      return Optional.empty();
    }
    double start = film.captureTimeAt(orders.start());
    double stop = film.captureTimeAt(orders.stop());
    double[] guess = {start + 0.05, stop + 0.05, 4, 4, 0.5, orders.speed()};
    double[] doubt = {0.1, 0.1, 5, 5, 1, 0.2};
    double[] motors = guess.clone();
    for (int round = 0; round < ROUNDS; round++) {
      motors = improved(motors, guess, doubt, shots, orders.ahead());
    }
    double[] misses = misses(motors, shots, orders.ahead());
    double misfit =
        Math.sqrt(Arrays.stream(misses).map(miss -> miss * miss).average().orElseThrow());
    double way = travel(motors, motors[STOP]).x();
    if (!(misfit < WORST_MISFIT
        && way > 0.1
        && motors[FADE] > LEAST_FADE
        && motors[START] > start - 0.02)) {
      return Optional.empty();
    }
    var seen = new ArrayList<Vec2>();
    var fitted = new ArrayList<Vec2>();
    for (double time = start - 0.1; time < shots.get(shots.size() - 1).time(); time += 0.02) {
      double since = time - start;
      fitted.add(new Vec2(since, travel(motors, time).y()));
      film.velocity(time - 0.026, time + 0.026)
          .ifPresent(it -> seen.add(new Vec2(since, it.linear().dot(orders.ahead()))));
    }
    return Optional.of(
        new Sprint(
            orders.sideways(),
            motors[ACCELERATION],
            motors[BRAKING],
            motors[FADE],
            List.of(motors[START] - start, motors[STOP] - stop),
            seen,
            fitted));
  }

  /** One step of Gauss and Newton's method, shortened so that it cannot leap far. */
  private static double[] improved(
      double[] motors, double[] guess, double[] doubt, List<Film.Shot> shots, Vec2 ahead) {
    double[] misses = misses(motors, shots, ahead);
    double[][] slopes = new double[shots.size()][motors.length];
    double[] toGuess = new double[motors.length];
    for (int k = 0; k < motors.length; k++) {
      double[] nudged = motors.clone();
      nudged[k] += 1e-3 * doubt[k];
      double[] other = misses(nudged, shots, ahead);
      for (int i = 0; i < misses.length; i++) {
        slopes[i][k] = (misses[i] - other[i]) / (1e-3 * doubt[k]);
      }
      toGuess[k] = guess[k] - motors[k];
    }
    var step = new Belief(toGuess, doubt);
    for (int i = 0; i < misses.length; i++) {
      step.learn(misses[i], NOISE, slopes[i]);
    }
    double leap =
        IntStream.range(0, motors.length)
            .mapToDouble(k -> Math.abs(step.mean(k)) / doubt[k])
            .max()
            .orElseThrow();
    double[] next = new double[motors.length];
    Arrays.setAll(next, k -> motors[k] + step.mean(k) / Math.max(1, 2 * leap));
    next[ACCELERATION] = Math.max(0.1, next[ACCELERATION]);
    next[BRAKING] = Math.max(0.1, next[BRAKING]);
    return next;
  }

  /** Returns the metres by which each detection is ahead of the model, less its camera's mean. */
  private static double[] misses(double[] motors, List<Film.Shot> shots, Vec2 ahead) {
    double[] misses =
        shots.stream()
            .mapToDouble(
                shot ->
                    shot.robot().orElseThrow().position().dot(ahead)
                        - travel(motors, shot.time()).x())
            .toArray();
    Map<Integer, Double> offsets =
        IntStream.range(0, misses.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> shots.get(i).camera(), Collectors.averagingDouble(i -> misses[i])));
    Arrays.setAll(misses, i -> misses[i] - offsets.getOrDefault(shots.get(i).camera(), 0.0));
    return misses;
  }

  /** Returns the metres gone by a time as x, and the speed then as y. */
  private static Vec2 travel(double[] motors, double time) {
    double driven = Math.max(0, Math.min(time, motors[STOP]) - motors[START]);
    Vec2 atStop = pushed(Vec2.ZERO, motors[ACCELERATION], motors[FADE], motors[TOP], driven);
    return time <= motors[STOP]
        ? atStop
        : pushed(atStop, -motors[BRAKING], motors[FADE], 0, time - motors[STOP]);
  }

  /** Solves {@code v' = push - fade * v} until the speed is {@code goal}, which then holds. */
  private static Vec2 pushed(Vec2 from, double push, double anyFade, double goal, double seconds) {
    double fade = Math.abs(anyFade) < 1e-4 ? 1e-4 : anyFade;
    double limit = push / fade;
    double left = (limit - goal) / (limit - from.y());
    double needed = left > 0 ? -Math.log(left) / fade : Double.POSITIVE_INFINITY;
    double changing = Math.min(seconds, Math.max(0, needed));
    double gained = (limit - from.y()) * -Math.expm1(-fade * changing);
    double speed = from.y() + gained;
    return new Vec2(
        from.x() + limit * changing - gained / fade + speed * (seconds - changing), speed);
  }
}
