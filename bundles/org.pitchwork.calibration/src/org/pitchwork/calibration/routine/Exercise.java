package org.pitchwork.calibration.routine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.calibration.fit.Film;
import org.pitchwork.calibration.fit.Trials;

/** One trial, as a row of steps. It is used once. */
abstract class Exercise {
  /** Seconds after which a step is given up. */
  private static final double PATIENCE = 10;

  /** A step gives its move, by the seconds since it began, or nothing once it is done. */
  interface Step {
    Optional<Move> move(Scene scene, double seconds);
  }

  final Trials trials;
  private final String name;
  private final Deque<Step> steps = new ArrayDeque<>();
  private double stepBegan = Double.NaN;
  private Optional<Film> film = Optional.empty();

  Exercise(String name, Trials trials) {
    this.name = name;
    this.trials = trials;
  }

  /** Tells whether it has added to the trials. */
  abstract boolean succeeded();

  boolean needsBall() {
    return true;
  }

  final String name() {
    return name;
  }

  /** Returns this cycle's move, or nothing when the exercise is over. */
  final Optional<Move> move(Scene scene, List<Received<VisionPacket>> packets) {
    film.ifPresent(running -> running.add(packets, scene.robot()));
    while (!steps.isEmpty()) {
      stepBegan = Double.isNaN(stepBegan) ? scene.time() : stepBegan;
      double seconds = scene.time() - stepBegan;
      Optional<Move> move = seconds > PATIENCE ? giveUp() : steps.getFirst().move(scene, seconds);
      if (move.isPresent()) {
        return move;
      }
      steps.poll();
      stepBegan = Double.NaN;
    }
    return Optional.empty();
  }

  /** Adds steps to those that are still to come. */
  final void then(Step... more) {
    steps.addAll(List.of(more));
  }

  /** Drops all steps. */
  final Optional<Move> giveUp() {
    steps.clear();
    return Optional.empty();
  }

  /** Returns the film, which runs from the first call on. */
  final Film film() {
    film = film.or(() -> Optional.of(new Film()));
    return film.orElseThrow();
  }
}
