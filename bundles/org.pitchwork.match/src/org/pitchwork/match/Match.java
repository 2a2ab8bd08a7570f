package org.pitchwork.match;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.statistics.Statistics;
import org.pitchwork.runtime.TeamBuilder;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.sim.Lineup;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.referee.Referee;
import org.pitchwork.sim.settings.Division;

/**
 * A simulator with up to two teams. It has no thread: time passes when its owner calls {@link
 * #step}, so it can run flat out, in real time, or a frame at a time.
 */
public final class Match implements Contest {
  /** Seconds; less than any tick, and more than any rounding error. */
  static final double INSTANT = 1e-6;

  private final Simulator simulator;
  private final Statistics statistics;
  private final long seed;
  private final Map<TeamColor, Side> sides = new EnumMap<>(TeamColor.class);
  private final List<BiConsumer<TeamColor, CycleReport>> listeners = new ArrayList<>();

  private @Nullable MatchRecorder recorder;
  private double time;

  private static final class Side {
    final TeamLoop loop;
    Optional<CycleReport> report = Optional.empty();
    double due;

    Side(TeamLoop loop, double due) {
      this.loop = loop;
      this.due = due;
    }
  }

  /** Makes an empty, halted field. */
  public Match(Division division, Settings settings, long seed) {
    this.simulator = new Simulator(division, settings, seed);
    this.statistics = new Statistics(simulator.referee());
    this.seed = seed;
    listeners.add(statistics::cycled);
  }

  /**
   * Lets a team drive the robots of one colour, whatever links and colour its setup names. Robots
   * without a team stand still.
   *
   * @throws org.pitchwork.core.input.InputException if the team cannot start; the match is closed
   */
  public Match join(TeamColor color, Setup setup, Plugins plugins) {
    if (sides.containsKey(color)) {
      throw new IllegalStateException(color + " has a team already");
    }
    try {
      TeamLoop loop =
          builder(color, setup, plugins, simulator.division(), seed)
              .clock(simulator.clock())
              .vision(simulator.openVision())
              .referee(new RefereeLine(simulator.openReferee(), referee(), color))
              .radio(simulator.radio(color))
              .build();
      sides.put(color, new Side(loop, time + setup.period()));
      return this;
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Begins to build a team that plays in one colour, and on the side that the referee says. */
  public static TeamBuilder builder(
      TeamColor color, Setup setup, Plugins plugins, Division division, long seed) {
    Setup here =
        setup
            .withTeam(color)
            .with(SetupKeys.GOAL, "referee")
            .with(SetupKeys.DIVISION, division.name());
    long teamSeed = new SplittableRandom(color == TeamColor.BLUE ? seed : ~seed).nextLong();
    return TeamLoop.builder(here, plugins).seed(teamSeed);
  }

  /** Puts both teams' robots down. */
  public Match lineUp() {
    for (TeamColor color : TeamColor.values()) {
      Lineup.of(simulator.division(), color, referee().positiveHalf()).forEach(simulator::place);
    }
    return this;
  }

  /** Lines up and has the automatic referee begin, with blue's kick-off. */
  public Match begin() {
    lineUp().referee().startMatch(TeamColor.BLUE);
    return this;
  }

  /** Plays one camera frame. */
  @Override
  public void step() {
    advance(Simulator.FRAME);
  }

  /** Lets time pass, with every control cycle that falls due in it. */
  public void advance(double seconds) {
    double end = time + seconds;
    while (time < end - INSTANT) {
      double next = end;
      for (Side side : sides.values()) {
        next = Math.min(next, side.due);
      }
      simulator.advance(next - time);
      time = next;
      sides.forEach(this::cycleIfDue);
    }
    if (recorder != null) {
      recorder.catchUp();
    }
  }

  @Override
  public void record(Path file) {
    recorder = new MatchRecorder(simulator, file);
  }

  /** Plays for that long, or until the referee ends the match. */
  public void play(double seconds) {
    double end = time + seconds;
    while (!isOverBy(end)) {
      step();
    }
  }

  /** Shows a listener every cycle of either team, on the thread that steps. */
  public void onCycle(BiConsumer<TeamColor, CycleReport> listener) {
    listeners.add(listener);
  }

  public Simulator simulator() {
    return simulator;
  }

  @Override
  public Optional<Simulator> ownSimulator() {
    return Optional.of(simulator);
  }

  @Override
  public Referee referee() {
    return simulator.referee();
  }

  @Override
  public Statistics statistics() {
    return statistics;
  }

  public Optional<TeamLoop> team(TeamColor color) {
    return Optional.ofNullable(sides.get(color)).map(side -> side.loop);
  }

  /** Returns a team's newest cycle: what it believed, wanted and sent. */
  public Optional<CycleReport> report(TeamColor color) {
    return Optional.ofNullable(sides.get(color)).flatMap(side -> side.report);
  }

  @Override
  public double time() {
    return simulator.clock().now();
  }

  public Truth truth() {
    return simulator.truth();
  }

  /** Returns the true ball. */
  public Ball ball() {
    return truth().ball();
  }

  /** Returns a robot as it truly is; it must be on the field. */
  public Robot robot(TeamColor color, int id) {
    return truth()
        .robot(color, id)
        .orElseThrow(() -> new IllegalArgumentException(color + " " + id + " is not on the field"));
  }

  @Override
  public void close() {
    sides.values().forEach(side -> side.loop.close());
    sides.clear();
    if (recorder != null) {
      recorder.close();
      recorder = null;
    }
  }

  private void cycleIfDue(TeamColor color, Side side) {
    if (side.due <= time + INSTANT) {
      side.due += side.loop.setup().period();
      CycleReport report = side.loop.cycle();
      side.report = Optional.of(report);
      listeners.forEach(listener -> listener.accept(color, report));
    }
  }
}
