package org.pitchwork.calibration.routine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.calibration.fit.KickerFit;
import org.pitchwork.calibration.fit.Trials;

/**
 * The exercises in their order. Each kind comes once before any is repeated, so that every figure
 * is known even if the time runs out. One that fails is tried once more.
 */
public final class Routine {
  /** The robot's m/s when it meets the ball: fast for a clear effect, or slow for a safe one. */
  private static final double RUNNING = 1.8;

  private static final double TROTTING = 1.4;

  /** The m/s by which a ball is kicked ahead of the robot; a harder one must be chased far. */
  private static final double PARTING = 1.5;

  /** Radians between the robot's heading and its way, in a kick across that. */
  private static final double SKEW = 0.75;

  private final Trials trials;
  private final List<Supplier<Exercise>> exercises = new ArrayList<>();
  private int done;
  private boolean retrying;
  private Optional<Exercise> current = Optional.empty();

  public Routine(Trials trials, boolean withBall, boolean chips) {
    this.trials = trials;
    for (boolean sideways : List.of(false, false, true, true)) {
      exercises.add(() -> new Dash(sideways, trials));
    }
    if (withBall) {
      addRound(2.2, chips ? 2.8 : 0, SKEW);
      hit("kicking hard", Kick.flat(Hit.HARDEST), BallExercise.CREEPING, false);
      addRound(3.2, chips ? 3.5 : 0, -SKEW);
      addKicksOnTheMove();
      exercises.add(() -> aslant(SKEW));
    }
  }

  /** Returns this cycle's move, or nothing when all is done. */
  public Optional<Move> move(Scene scene, List<Received<VisionPacket>> packets) {
    if (isDone()) {
      return Optional.empty();
    }
    Exercise exercise = exercise();
    Optional<Move> move = exercise.move(scene, packets);
    if (move.isEmpty()) {
      retrying = !retrying && !exercise.succeeded();
      done += retrying ? 0 : 1;
      current = Optional.empty();
    }
    return move.or(() -> Optional.of(Move.STAND));
  }

  /** Drops the exercise that is under way; it begins anew with the next move. */
  public void interrupt() {
    current = Optional.empty();
  }

  public boolean needsBall() {
    return !isDone() && exercise().needsBall();
  }

  public String activity() {
    return isDone() ? "done" : exercise().name();
  }

  /** Returns the share of the exercises that is done. */
  public double share() {
    return (double) done / exercises.size();
  }

  private boolean isDone() {
    return done == exercises.size();
  }

  private Exercise exercise() {
    current = current.or(() -> Optional.of(exercises.get(done).get()));
    return current.orElseThrow();
  }

  /** Takes the m/s of its kick from standing, and of its chip or 0. */
  private void addRound(double kick, double chip, double skew) {
    hit("kicking", Kick.flat(kick), BallExercise.CREEPING, false);
    addKicksOnTheMove();
    exercises.add(
        () ->
            new Hit(
                new Hit.Plan("running into the ball", Optional.empty(), TROTTING, false, 0),
                trials));
    if (chip > 0) {
      hit("chipping", Kick.chipped(chip), BallExercise.CREEPING, false);
    }
    exercises.add(() -> aslant(skew));
    exercises.add(() -> new Spin(trials));
  }

  /** A carried ball gains only the robot's speed; one at rest gains its rebound as well. */
  private void addKicksOnTheMove() {
    hit("kicking a carried ball", Kick.flat(RUNNING + PARTING), RUNNING, true);
    hit("kicking on the run", Kick.flat(RUNNING + PARTING), RUNNING, false);
  }

  private void hit(String name, Kick wanted, double speed, boolean carried) {
    exercises.add(
        () -> new Hit(new Hit.Plan(name, Optional.of(wanted), speed, carried, 0), trials));
  }

  /**
   * A kicker that adds the robot's speed shows its slip on a resting ball, another on a carried.
   */
  private Exercise aslant(double skew) {
    boolean carried = new KickerFit(trials.strikes()).carry() < 0.5;
    return new Hit(
        new Hit.Plan(
            "kicking across its way",
            Optional.of(Kick.flat(TROTTING + PARTING)),
            TROTTING,
            carried,
            skew),
        trials);
  }
}
