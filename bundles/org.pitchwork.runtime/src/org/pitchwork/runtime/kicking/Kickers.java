package org.pitchwork.runtime.kicking;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.World;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.setup.KickerKeys;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.stage.Board;

/** Turns the kicks that a tree wants into commands, and learns in play. Control thread only. */
public final class Kickers {
  /** In m/s: the league's limit, and the most that is aimed at under it. */
  private static final double LIMIT = 6.5;

  private static final double FASTEST = 6.3;

  /** Seconds out of sight after which an id may belong to another robot. */
  private static final double REPLACED = 3;

  /** Seconds for which a ball that came in may still be on its way, though it seems to be held. */
  private static final double ARRIVING = 0.04;

  private record Seen(double time, Ball ball) {}

  private final Board board;
  private final KickWatch watch = new KickWatch();
  private final double[] seenAt = new double[Robot.ID_COUNT];
  private final Deque<Seen> balls = new ArrayDeque<>();
  private Settings settings = Settings.defaults();
  private KickModel model = new KickModel(settings);
  private List<Strike> strikes = List.of();
  private final Map<Integer, Strike> newest = new TreeMap<>();

  /** When this cycle's commands take effect, on vision's clock. */
  private double effectAt;

  public Kickers(Board board) {
    this.board = board;
    Arrays.fill(seenAt, Double.POSITIVE_INFINITY);
  }

  /** Begins a cycle, whose commands take effect at that time on vision's clock. */
  public void begin(double newEffectAt, Setup setup) {
    effectAt = newEffectAt;
    strikes = List.of();
    if (!setup.kicker().equals(settings)) {
      settings = setup.kicker();
      model = new KickModel(settings);
    }
    if (board.watchesValues()) {
      show();
    }
  }

  /**
   * Takes the world of a new camera frame, with nothing predicted.
   *
   * @param time of its capture
   * @param packets this cycle's, in vision's axes
   */
  public void watch(
      World seen,
      double time,
      List<Received<VisionPacket>> packets,
      UnaryOperator<Vec2> toTeamAxes,
      Setup setup) {
    for (Robot robot : seen.ours()) {
      if (seen.time() - seenAt[robot.id()] > REPLACED) {
        model.flat.doubt(robot.id());
        model.chip.doubt(robot.id());
      }
      seenAt[robot.id()] = seen.time();
    }
    if (seen.ball().isEmpty()) {
      return;
    }
    balls.removeIf(old -> Math.abs(time - old.time()) > ARRIVING);
    balls.add(new Seen(time, seen.ball().get()));
    strikes = watch.watch(Footage.Frame.of(time, seen, packets, toTeamAxes), setup.robot());
    for (Strike strike : strikes) {
      newest.put(strike.robot(), strike);
      if (settings.get(KickerKeys.CORRECTION).equals("learn")) {
        model.learn(strike);
      }
    }
  }

  /** Returns the kicks that were measured in this cycle. */
  public List<Strike> strikes() {
    return strikes;
  }

  /** Notes what has gone out to the robots. */
  public void commanded(List<RobotCommand> commands) {
    for (RobotCommand command : commands) {
      command.kick().ifPresent(kick -> watch.commanded(command.id(), kick, effectAt));
    }
  }

  /**
   * Returns the command for a kick, if there is to be one.
   *
   * @param robot as it will be when the command takes effect
   * @param permitted the m/s that the rules permit if nothing is known of the kicker
   */
  public Optional<Kick> command(Robot robot, Kick wanted, double permitted, RobotSpec spec) {
    double speed = Math.min(wanted.speed(), Math.min(permitted, spec.kickSpeed()));
    if (speed > 0 && !settings.get(KickerKeys.CORRECTION).equals("off")) {
      boolean limited = Double.isFinite(permitted);
      var aim =
          new Kick(limited ? Math.min(wanted.speed(), FASTEST) : wanted.speed(), wanted.chip());
      // The predicted ball will not do: it has stopped at the face by the time that matters.
      Stream<Vec2> arrivals =
          balls.isEmpty()
              ? Stream.of(Vec2.ZERO)
              : balls.stream()
                  .map(seen -> seen.ball().after(Math.max(0, effectAt - seen.time())).velocity());
      Impact impact =
          arrivals
              .map(velocity -> Impact.of(robot, velocity, spec))
              .max(Comparator.comparingDouble(it -> Math.hypot(it.closing(), it.slipping())))
              .orElseThrow();
      speed = model.command(robot.id(), aim, impact, spec.kickSpeed(), limited ? LIMIT : permitted);
    }
    return speed > 0 ? Optional.of(new Kick(speed, wanted.chip())) : Optional.empty();
  }

  private void show() {
    board.gauge("kicker/carry", "").set(model.flat.carry());
    board.gauge("kicker/rebound", "").set(model.flat.rebound());
    board.gauge("kicker/slip", "").set(model.slip());
    newest.forEach(
        (id, strike) -> {
          board.gauge("kicker/" + id + "/kick gain", "").set(model.flat.gain(id));
          board.gauge("kicker/" + id + "/chip gain", "").set(model.chip.gain(id));
          board.gauge("kicker/" + id + "/last kick", "m/s").set(strike.speed());
        });
  }
}
