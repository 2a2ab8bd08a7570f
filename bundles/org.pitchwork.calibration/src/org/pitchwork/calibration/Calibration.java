package org.pitchwork.calibration;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.calibration.fit.Charts;
import org.pitchwork.calibration.fit.Figure;
import org.pitchwork.calibration.fit.Trials;
import org.pitchwork.calibration.routine.Move;
import org.pitchwork.calibration.routine.Routine;
import org.pitchwork.calibration.routine.Scene;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.Order;
import org.pitchwork.runtime.safety.Interlock;
import org.pitchwork.runtime.safety.Safety;
import org.pitchwork.runtime.setup.KickerKeys;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;

/**
 * Takes one robot of a team through the routine. The team's owner runs its cycles, so arming, the
 * emergency stop, the watchdog and the walls hold as in play. All other robots get only stops.
 */
public final class Calibration {
  /** Seconds of driving after which the routine ends with what it has. */
  public static final double LONGEST = 112;

  /** Seconds for which it waits for vision, the robot or the ball. */
  private static final double PATIENCE = 15;

  /**
   * How far the routine is.
   *
   * @param share from 0 to 1
   * @param waiting whether the activity says what keeps the robot from going on
   */
  public record Progress(double share, String activity, boolean waiting) {}

  private final TeamLoop team;
  private final int robot;
  private final boolean withBall;
  private final boolean chips;
  private final Trials trials = new Trials();
  private final Pace pace = new Pace();
  private final Routine routine;
  private double last = Double.NaN;
  private double driven;
  private double waited;
  private volatile Progress progress = new Progress(0, "starting", false);
  private volatile Optional<Findings> findings = Optional.empty();

  /**
   * Takes over a team that was built on {@link #setupFor} and has not cycled yet.
   *
   * @param withBall false to measure only the motors and the latency
   */
  public Calibration(TeamLoop team, Plugins plugins, int robot, boolean withBall) {
    this.team = team;
    this.robot = robot;
    this.withBall = withBall;
    chips = Soccer.chips(team.setup(), plugins);
    routine = new Routine(trials, withBall, chips);
    for (int id = 0; id < Robot.ID_COUNT; id++) {
      team.takeOver(id, Intent.stand());
      team.tell(new Order.Bench(id, id != robot));
    }
  }

  /**
   * Returns the setup to measure a robot on: no game and no referee, kicks as they are commanded,
   * and twice the turn rate, which it takes to shake the ball off a good dribbler.
   */
  public static Setup setupFor(Setup setup, Plugins plugins) {
    RobotSpec spec = setup.robot();
    MotionLimits limits = spec.limits();
    var turning =
        new MotionLimits(
            limits.speed(),
            limits.acceleration(),
            limits.braking(),
            2 * limits.turnRate(),
            limits.turnAcceleration());
    var robot =
        new RobotSpec(
            spec.radius(), spec.kickerDistance(), spec.kickerWidth(), spec.kickSpeed(), turning);
    return new Setup(
            setup.top(), robot, setup.kicker(), setup.safety(), setup.choices(), setup.nodes())
        .with(SetupKeys.RULES, "none")
        .with(SetupKeys.GOAL, "negative-x")
        .withKicker(KickerKeys.CORRECTION, "off")
        .withLink(Slot.REFEREE, "fixed:force-start", plugins);
  }

  /** Any thread. */
  public Progress progress() {
    return progress;
  }

  /** Returns the result once the routine has ended. Any thread. */
  public Optional<Findings> findings() {
    return findings;
  }

  /** Chooses the robot's next move. Call it on the control thread after every cycle. */
  public void cycled(CycleReport report) {
    double passed = Double.isNaN(last) ? 0 : report.time() - last;
    last = report.time();
    if (findings.isPresent()) {
      return;
    }
    pace.add(report.inputs().vision());
    team.strikes().stream()
        .filter(strike -> strike.robot() == robot)
        .forEach(trials.strikes()::add);
    Optional<Scene> scene =
        report
            .world()
            .flatMap(
                world ->
                    world
                        .our(robot)
                        .filter(seen -> Safety.mayDrive(world, seen))
                        .map(seen -> new Scene(world, seen, team.setup().robot())));
    Optional<String> switches = switches();
    Optional<String> hindrance = switches.or(report::braking).or(() -> lack(scene));
    if (hindrance.isPresent()) {
      routine.interrupt();
      team.takeOver(robot, Intent.stand());
      progress = new Progress(progress.share(), hindrance.get(), true);
      // The operator may take any time.
      waited += switches.isPresent() ? 0 : passed;
      if (waited > PATIENCE) {
        end(hindrance);
      }
      return;
    }
    waited = 0;
    driven += passed;
    Optional<Move> move =
        driven < LONGEST
            ? routine.move(scene.orElseThrow(), report.inputs().vision())
            : Optional.empty();
    move.ifPresentOrElse(this::make, () -> end(pace.trouble()));
  }

  /** Breaks the routine off, unless it is over. Between cycles, or after the last. */
  public Findings stop() {
    return end(Optional.of("it was broken off"));
  }

  private Findings end(Optional<String> trouble) {
    if (findings.isEmpty()) {
      team.takeOver(robot, Intent.stand());
      List<Figure> sought =
          Stream.of(Figure.values())
              .filter(
                  figure ->
                      (withBall || !figure.needsBall()) && (chips || figure != Figure.CHIP_GAIN))
              .toList();
      findings =
          Optional.of(
              new Findings(robot, driven, sought, trials.readings(), Charts.of(trials), trouble));
      progress = new Progress(1, trouble.orElse("done"), false);
    }
    return findings.orElseThrow();
  }

  private void make(Move move) {
    if (move.abrupt()) {
      team.takeOverAbruptly(robot, move.intent());
    } else {
      team.takeOver(robot, move.intent());
    }
    progress = new Progress(Math.max(routine.share(), driven / LONGEST), routine.activity(), false);
  }

  private Optional<String> switches() {
    Interlock interlock = team.interlock();
    if (!interlock.isArmed()) {
      return Optional.of(
          interlock.isEmergencyStopped() ? "emergency stop" : "the robots are not armed");
    }
    return withBall && !interlock.isKickerArmed()
        ? Optional.of("the kickers are not armed")
        : Optional.empty();
  }

  private Optional<String> lack(Optional<Scene> scene) {
    if (scene.isEmpty()) {
      return Optional.of(
          "no camera sees " + team.setup().top().get(SetupKeys.TEAM) + " robot " + robot);
    }
    if (scene.get().world().game().phase() == GameState.Phase.HALT
        || scene.get().world().game().phase() == GameState.Phase.TIMEOUT) {
      return Optional.of("the referee holds the robots");
    }
    return routine.needsBall() && !scene.get().hasBall()
        ? Optional.of("there is no ball on the field")
        : Optional.empty();
  }
}
