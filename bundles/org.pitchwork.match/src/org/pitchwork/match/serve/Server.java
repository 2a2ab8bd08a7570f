package org.pitchwork.match.serve;

import java.math.BigDecimal;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.match.Contest;
import org.pitchwork.match.Match;
import org.pitchwork.match.net.Switchboard;
import org.pitchwork.match.net.TeamDesk;
import org.pitchwork.match.statistics.Statistics;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.referee.Referee;
import org.pitchwork.sim.settings.Words;
import org.pitchwork.ssl.server.RobotControlService;
import org.pitchwork.ssl.server.SimulatorControlService;
import org.pitchwork.ssl.server.SynchronousService;

/** A match in our simulator, with teams that connect over the league's protocols. */
public final class Server implements Contest {
  /** Seconds; much shorter than a frame, so that the delays are those that were set. */
  public static final double TICK = 1.0 / 300;

  static final int TICKS_A_FRAME = (int) Math.round(Simulator.FRAME / TICK);

  /** Seconds for which the final HALT is repeated, since any packet may be lost. */
  private static final double LAST_WORD = 1;

  /** Real seconds between repeats of an instant: until all teams are there, and afterwards. */
  private static final double CALLING = 0.1;

  private static final double REMINDING = 1;

  /** Real seconds after which the user is told who holds the match up. */
  private static final double NOTICE = 5;

  private final Match match;
  private final Terms terms;
  private final Consumer<String> news;
  private final Switchboard board;
  private final Feed feed;
  private final Pace pace;
  private final Map<TeamColor, Seat> seats = new EnumMap<>(TeamColor.class);
  private Optional<String> abandoned = Optional.empty();
  private long ticks;
  private long sentAt;
  private boolean begun;
  private boolean noticed;

  /**
   * Opens the ports, and takes over the match.
   *
   * @param news takes lines for the user
   * @throws InputException if a port is busy
   */
  public Server(Match match, Endpoints endpoints, Terms terms, Consumer<String> news) {
    this.match = match;
    this.terms = terms;
    this.news = news;
    board = new Switchboard(news);
    feed = new Feed(match.simulator(), board, endpoints);
    pace = new Pace(terms.speed());
    try {
      listen(endpoints);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private void listen(Endpoints endpoints) {
    var hands =
        new SimulatorHands(
            match.simulator(),
            (team, commands) -> Objects.requireNonNull(seats.get(team)).command(commands),
            speed -> pace.speed = speed,
            news);
    var control = new SimulatorControlService(hands);
    board.answer(endpoints.control(), control::answer);
    for (TeamColor team : TeamColor.values()) {
      InetSocketAddress address = endpoints.teams().get(team);
      if (address != null) {
        var seat =
            new Seat(team, match.simulator().radio(team), terms.lockStep().contains(team), news);
        var robots = new RobotControlService(team, hands);
        seats.put(team, seat);
        board.answer(address, robots::answer);
        if (seat.isLockStep()) {
          board.accept(
              address, line -> seat.connect(line, new SynchronousService(robots, control)));
        }
      }
    }
    endpoints.desk().ifPresent(door -> new TeamDesk(referee(), news).open(board, door));
  }

  /** Tells whether every outside team has sent a command. */
  public boolean hasHeardAllTeams() {
    return seats.values().stream().allMatch(Seat::wasHeard);
  }

  /** Plays one tick when it is due, or waits a moment for a team that owes its answer. */
  @Override
  public void step() {
    serve(0);
    if (isHeldUp()) {
      serve((long) (CALLING * 1000));
    }
    watchSilence();
    if (isHeldUp()) {
      remind();
      pace.resume();
      return;
    }
    noticed = false;
    beginIfDue();
    pace.await(TICK);
    tick();
  }

  /** Plays one tick without waiting for anyone. */
  void tick() {
    serve(0);
    seats.values().forEach(Seat::tick);
    match.advance(TICK);
    // In lock-step an outside team gets each instant when a team in this process does.
    boolean due = ++ticks % TICKS_A_FRAME == 0 || terms.lockStep().isEmpty();
    if (due && feed.publish()) {
      sentAt = System.nanoTime();
      seats.values().forEach(Seat::ask);
    }
    converse();
  }

  private void serve(long millis) {
    board.serve(millis);
    converse();
  }

  private void converse() {
    if (!feed.newest().isEmpty()) {
      seats.values().forEach(seat -> seat.converse(feed.newest()));
    }
  }

  private boolean isHeldUp() {
    boolean supervised = terms.start() == Terms.Start.SUPERVISED;
    for (Seat seat : seats.values()) {
      if (seat.owes() || (supervised && !seat.wasHeard())) {
        return !feed.newest().isEmpty();
      }
    }
    return false;
  }

  private void remind() {
    if (System.nanoTime() - sentAt >= (begun ? REMINDING : CALLING) * 1e9) {
      sentAt = System.nanoTime();
      feed.repeat();
    }
  }

  private void watchSilence() {
    for (Seat seat : seats.values()) {
      boolean watched =
          terms.start() == Terms.Start.SUPERVISED
              ? begun || !seat.wasHeard()
              : seat.isLockStep() && seat.wasHeard();
      double quiet = watched ? seat.quietFor() : 0;
      if (quiet > terms.patience()) {
        String wait = BigDecimal.valueOf(terms.patience()).stripTrailingZeros().toPlainString();
        abandoned =
            Optional.of(
                Words.team(seat.team, referee().name(seat.team))
                    + " has not answered for "
                    + wait
                    + " s");
      } else if (quiet > NOTICE && seat.wasHeard() && !noticed) {
        noticed = true;
        news.accept("waiting for " + Words.team(seat.team, referee().name(seat.team)));
      }
    }
  }

  private void beginIfDue() {
    if (!begun && (terms.start() == Terms.Start.AT_ONCE || hasHeardAllTeams())) {
      begun = true;
      seats.values().forEach(Seat::excuse);
      if (terms.start() != Terms.Start.NEVER) {
        referee().startMatch(TeamColor.BLUE);
      }
    }
  }

  @Override
  public void finish() {
    double lost = pace.secondsLost();
    if (lost > 1 && terms.lockStep().size() < seats.size()) {
      news.accept(
          String.format(
              Locale.ROOT,
              "warning: this computer was busy; the simulation fell %.1f s behind",
              lost));
    }
    referee().setAutomatic(false);
    referee().give(RefereeCommand.HALT);
    // In lock-step, waiting would make the end depend on how fast each team is.
    double seconds = terms.lockStep().isEmpty() ? LAST_WORD : 4 * Simulator.FRAME;
    pace.speed = Math.max(1, pace.speed);
    for (int i = 0; i * TICK < seconds; i++) {
      pace.await(TICK);
      tick();
    }
  }

  @Override
  public Optional<String> abandoned() {
    return abandoned;
  }

  @Override
  public Optional<Simulator> ownSimulator() {
    return match.ownSimulator();
  }

  @Override
  public Referee referee() {
    return match.referee();
  }

  @Override
  public Statistics statistics() {
    return match.statistics();
  }

  @Override
  public double time() {
    return match.time();
  }

  @Override
  public void record(Path file) {
    match.record(file);
  }

  @Override
  public void close() {
    try (match;
        feed) {
      board.close();
    }
  }
}
