package org.pitchwork.match.watch;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Bulletins;
import org.pitchwork.match.Contest;
import org.pitchwork.match.Match;
import org.pitchwork.match.MatchLog;
import org.pitchwork.match.Opened;
import org.pitchwork.match.net.Switchboard;
import org.pitchwork.match.net.TeamDesk;
import org.pitchwork.match.statistics.Statistics;
import org.pitchwork.runtime.Rehearsal;
import org.pitchwork.runtime.TeamBuilder;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.Lineup;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.referee.Bulletin;
import org.pitchwork.sim.referee.Referee;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.ssl.net.Datagram;
import org.pitchwork.ssl.net.UdpListener;

/**
 * A match under our referee in someone else's simulator. It goes at that simulator's pace, and is
 * timed by its vision's clock from the first frame on.
 */
public final class RemoteMatch implements Contest {
  /** Seconds; a longer step of vision's clock is a new start of it, not time that has passed. */
  private static final double LONGEST_STEP = 1;

  /** Seconds of the match's clock at which the robots are lined up, and looked at again. */
  private static final double LINE_UP = 1;

  private static final double CHECK = 2.5;
  private static final double LAST_WORD = 1;

  /** A share of real time; grSim reaches 0.96 on a quiet computer. */
  private static final double SLOW = 0.9;

  private static final long POLL_NANOS = 1_000_000;

  private final Venue venue;
  private final Fixed fixed;
  private final Consumer<String> news;
  private final Clock wall = TeamBuilder.wallClock();
  private final Bulletins bulletins = Bulletins.live();
  private final Opened opened = new Opened();
  private final Map<TeamColor, HomeTeam> teams = new EnumMap<>(TeamColor.class);
  private final UdpListener vision;
  private final Switchboard board;
  private final Witness witness;
  private final RemoteGround ground;
  private final Referee referee;
  private final Statistics statistics;
  private @Nullable MatchLog log;
  private Optional<String> abandoned = Optional.empty();
  private double captured = Double.NaN;
  private double firstHeardAt;
  private double heardAt;
  private double time;
  private double judged;
  private boolean described;
  private boolean linedUp;
  private boolean begun;

  /**
   * What is settled before the match.
   *
   * @param settings the simulator's, of which only those of the referee count
   * @param warmUp seconds of HALT in which teams can start
   * @param patience real seconds without vision after which the match is abandoned
   */
  public record Fixed(Division division, Settings settings, double warmUp, double patience) {}

  /**
   * Opens the ports.
   *
   * @throws InputException if one is busy
   */
  public RemoteMatch(Venue venue, Fixed fixed, Plugins plugins, Consumer<String> news) {
    this.venue = venue;
    this.fixed = fixed;
    this.news = news;
    try {
      vision = opened.add(UdpListener.open(venue.vision(), "", wall));
      board = opened.add(new Switchboard(news));
      witness = opened.add(new Witness(plugins, this::judge));
      ground = opened.add(new RemoteGround(venue.control(), witness::robots, news));
      Division division = fixed.division();
      referee =
          new Referee(
              division,
              division.field(),
              fixed.settings(),
              ground,
              Witness.sight(true),
              () -> judged);
      statistics = new Statistics(referee);
      venue.desk().ifPresent(door -> new TeamDesk(referee, news).open(board, door));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Lets a team of ours drive one colour, whatever vision and referee its setup names. */
  public void join(TeamColor color, Setup setup, Plugins plugins, long seed) {
    String radio = "ssl-sim://" + Addresses.show(Objects.requireNonNull(venue.robots().get(color)));
    Setup here = setup.withLink(Slot.RADIO, radio, plugins);
    Rehearsal.of(here.withTeam(color), plugins);
    teams.put(
        color,
        opened.add(
            new HomeTeam(
                Match.builder(color, here, plugins, fixed.division(), seed),
                wall,
                referee,
                color)));
    heardAt = wall.now();
  }

  @Override
  public void step() {
    List<Datagram> arrived = vision.drain();
    arrived.forEach(this::see);
    board.serve(0);
    direct();
    ground.work(time);
    teams.forEach((color, team) -> team.cycle().ifPresent(it -> statistics.cycled(color, it)));
    if (wall.now() - heardAt > fixed.patience()) {
      abandoned =
          Optional.of(
              vision
                      .trouble()
                      .orElse("no camera frames arrive at " + Addresses.show(venue.vision()))
                  + "; is the simulator running, and does it send there?");
    }
    if (arrived.isEmpty()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private void see(Datagram datagram) {
    VisionPacket packet = VisionCodec.decode(datagram.payload()).orElse(null);
    if (packet == null) {
      return;
    }
    byte[] bytes = new byte[datagram.payload().remaining()];
    datagram.payload().duplicate().get(bytes);
    board.send(bytes, venue.relay());
    teams.values().forEach(team -> team.see(datagram.time(), packet));
    packet.frame().ifPresent(frame -> keepTime(frame.capturedAt(), datagram.time()));
    packet.geometry().ifPresent(geometry -> measure(geometry.field()));
    write(LogRecord.VISION, bytes);
    witness.see(time, packet);
  }

  private void keepTime(double capturedAt, double arrival) {
    double step = capturedAt - captured;
    if (!(step <= 0 && step > -LONGEST_STEP)) {
      time += step > 0 && step < LONGEST_STEP ? step : 0;
      firstHeardAt = Double.isNaN(captured) ? arrival : firstHeardAt;
      captured = capturedAt;
      heardAt = arrival;
    }
  }

  private void measure(Field field) {
    if (!described && Division.of(field) != fixed.division()) {
      abandoned =
          Optional.of(
              "the simulator has Division "
                  + Division.of(field)
                  + "'s field; add --division "
                  + Division.of(field));
    } else if (!described) {
      referee.setField(field);
    }
    described = true;
  }

  private void judge(Truth truth) {
    judged = truth.time();
    referee.judge(truth);
    for (Bulletin bulletin : referee.announce()) {
      byte[] packet = bulletins.encode(bulletin);
      board.send(packet, venue.referee());
      write(LogRecord.REFEREE, packet);
      teams.values().forEach(team -> team.hear(bulletin.message()));
    }
  }

  /** Lines up, and begins once vision shows that the simulator has obeyed. */
  private void direct() {
    if (!linedUp && time >= LINE_UP) {
      linedUp = true;
      int strength = fixed.division().robots();
      for (Robot robot : witness.robots()) {
        if (robot.id() >= strength) {
          ground.remove(robot.team(), robot.id());
        }
      }
      lineup().forEach(ground::place);
      ground.place(Ball.restingAt(Vec2.ZERO));
    } else if (!begun && time >= CHECK + fixed.warmUp()) {
      begun = true;
      long there = lineup().stream().filter(this::isThere).count();
      if (there == 0) {
        abandoned =
            Optional.of(
                "the simulator does not obey teleports at " + Addresses.show(venue.control()));
      } else if (there < lineup().size()) {
        news.accept("warning: only " + there + " of " + lineup().size() + " robots are lined up");
      }
      referee.startMatch(TeamColor.BLUE);
    }
  }

  private List<Robot> lineup() {
    return Stream.of(TeamColor.values())
        .flatMap(team -> Lineup.of(fixed.division(), team, referee.positiveHalf()).stream())
        .toList();
  }

  private boolean isThere(Robot wanted) {
    return witness.robots().stream()
        .anyMatch(
            robot ->
                robot.team() == wanted.team()
                    && robot.id() == wanted.id()
                    && robot.position().distanceTo(wanted.position()) < RobotSpec.SSL.radius());
  }

  private void write(int type, byte[] packet) {
    if (log != null) {
      log.write(LogRecord.at(time, type, packet));
    }
  }

  @Override
  public void record(Path file) {
    log = opened.add(new MatchLog(file));
  }

  @Override
  public void finish() {
    double pace = time / (heardAt - firstHeardAt);
    if (time > CHECK && pace < SLOW) {
      news.accept(
          String.format(
              Locale.ROOT,
              "warning: the simulator ran at %.0f%% of real time, which misleads teams; play on a quieter computer",
              100 * pace));
    }
    referee.setAutomatic(false);
    referee.give(RefereeCommand.HALT);
    begun = true;
    for (double end = wall.now() + LAST_WORD;
        wall.now() < end && !Thread.currentThread().isInterrupted(); ) {
      step();
    }
  }

  @Override
  public Optional<String> abandoned() {
    return abandoned;
  }

  @Override
  public Referee referee() {
    return referee;
  }

  @Override
  public Statistics statistics() {
    return statistics;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public void close() {
    opened.close();
  }
}
