package org.pitchwork.calibration.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.kicking.Departure;

/**
 * A robot has run into the resting ball, with kicker and dribbler off.
 *
 * @param closing the robot's m/s
 * @param parting the m/s by which the ball then was faster than that
 */
public record Bump(double closing, double parting) {
  /** Seconds for which the ball is followed, and the robot before. */
  private static final double FOLLOWED = 0.5;

  private static final double RUN_UP = 0.18;

  /** Metres from the robot's centre within which a ball may be a reflection on the dribbler. */
  private static final double AT_ROBOT = 0.115;

  /** Radians by which the ball's way may be other than the robot's. */
  private static final double CONE = 0.25;

  /** Seconds by which the ball's start may differ from the moment of contact. */
  private static final double TIMING = 0.02;

  /**
   * Returns the bump, if both were seen well.
   *
   * @param origin where the ball lay
   * @param seat metres from the robot's centre to a ball that it touches
   */
  public static Optional<Bump> fit(
      Film film, Vec2 origin, Vec2 ahead, double seat, BallModel carpet) {
    // One camera for both, whose offset then drops out.
    List<Film.Shot> shots =
        Film.ofOneCamera(
            film.shots().stream()
                .filter(
                    shot ->
                        shot.robot()
                            .filter(it -> it.position().distanceTo(origin) < 0.6)
                            .isPresent())
                .toList());
    ToDoubleFunction<Film.Shot> past =
        shot -> shot.robot().orElseThrow().position().minus(origin).dot(ahead) + seat;
    Film.Shot last =
        shots.stream()
            .takeWhile(shot -> past.applyAsDouble(shot) < 0)
            .reduce((earlier, later) -> later)
            .orElse(null);
    double speed =
        last == null
            ? 0
            : film.velocity(last.time() - RUN_UP, last.time() + 0.02)
                .map(it -> it.linear().dot(ahead))
                .orElse(0.0);
    if (last == null || speed < 0.3) {
      return Optional.empty();
    }
    double contact = last.time() - past.applyAsDouble(last) / speed;
    List<Departure.Sighting> way = leaving(shots, origin, ahead, contact);
    // Whether the face sets the ball rolling shows in when it must have left.
    return Stream.of(false, true)
        .flatMap(slides -> Departure.fit(origin, way, carpet, slides).stream())
        .filter(fit -> fit.misfit() < 0.009 && Math.abs(fit.time() - contact) < TIMING)
        .min(Comparator.comparingDouble(fit -> Math.abs(fit.time() - contact)))
        .map(fit -> new Bump(speed, fit.velocity().dot(ahead) - speed));
  }

  double share() {
    return Math.max(0, parting / closing);
  }

  private static List<Departure.Sighting> leaving(
      List<Film.Shot> shots, Vec2 origin, Vec2 ahead, double contact) {
    var way = new ArrayList<Departure.Sighting>();
    for (Film.Shot shot : shots) {
      List<Vec2> balls =
          shot.balls().stream()
              .filter(ball -> ball.distanceTo(shot.robot().orElseThrow().position()) > AT_ROBOT)
              .filter(
                  ball ->
                      Math.abs(ahead.cross(ball.minus(origin)))
                          < 0.03 + CONE * ball.minus(origin).dot(ahead))
              .toList();
      if (balls.size() == 1 && shot.time() > contact + TIMING && shot.time() < contact + FOLLOWED) {
        way.add(new Departure.Sighting(shot.time(), balls.get(0)));
      }
    }
    return way;
  }
}
