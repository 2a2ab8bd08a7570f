package org.pitchwork.match.watch;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.referee.MatchStage;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.TeamInfo;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.Contest;
import org.pitchwork.match.statistics.Statistics;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.sim.physics.Ground;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.referee.Referee;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.ssl.codec.RefereeCodec;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.log.LogReader;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.ssl.log.LogTimeline;

/**
 * A match in a league log, judged after the fact. The commands are the log's; the calls and the
 * score are ours. Times count from the log's first record.
 */
public final class LoggedMatch implements Contest {
  /** The geometry and the referee are looked for in this many records; it is about a minute. */
  private static final int FIRST_RECORDS = 20_000;

  /** Seconds that play is watched after a command has ended it, since its cause may show later. */
  private static final double LINGERING = 0.2;

  private final LogReader log;
  private final LogTimeline timeline = new LogTimeline();
  private final Opening opening;
  private final Referee referee;
  private final Statistics statistics;
  private final Witness witness;
  private final Deque<Received<RefereeMessage>> waiting = new ArrayDeque<>();
  private @Nullable RefereeMessage followed;
  private double time;
  private boolean ended;

  private record Opening(Optional<Field> field, int visionType, boolean refereed) {}

  /** A log's ground cannot be changed, and a referee that follows does not try. */
  private static final class Past implements Ground {
    @Override
    public List<Robot> robots() {
      return List.of();
    }

    @Override
    public void place(Robot robot) {}

    @Override
    public void place(Ball ball) {}

    @Override
    public void remove(TeamColor team, int id) {}
  }

  /**
   * Opens a log.
   *
   * @param division if empty, the one that fits the log's field
   * @throws InputException if the file is no log, or has no vision
   */
  public LoggedMatch(Path file, Optional<Division> division, Plugins plugins) {
    opening = survey(file);
    Division rules = division.or(() -> opening.field().map(Division::of)).orElse(Division.B);
    Field field = opening.field().orElse(rules.field());
    referee =
        new Referee(
            rules, field, Settings.defaults(), new Past(), Witness.sight(false), () -> time);
    statistics = new Statistics(referee);
    witness = new Witness(plugins, this::judge);
    log = LogReader.open(file);
  }

  private static Opening survey(Path file) {
    Optional<Field> field = Optional.empty();
    var types = new HashSet<Integer>();
    try (LogReader log = LogReader.open(file)) {
      Optional<LogRecord> next = log.next();
      for (int i = 0; next.isPresent() && (i < FIRST_RECORDS || !hasVision(types)); i++) {
        LogRecord record = next.get();
        types.add(record.isVision() || record.type() == LogRecord.REFEREE ? record.type() : 0);
        if (field.isEmpty() && record.type() == LogRecord.VISION) {
          field =
              VisionCodec.decode(record.payload())
                  .flatMap(VisionPacket::geometry)
                  .map(VisionGeometry::field);
        }
        next = log.next();
      }
    }
    if (!hasVision(types)) {
      throw new InputException(file.toString(), 0, "this log has no camera frames to judge by");
    }
    int vision = types.contains(LogRecord.VISION) ? LogRecord.VISION : LogRecord.OLD_VISION;
    return new Opening(field, vision, types.contains(LogRecord.REFEREE));
  }

  private static boolean hasVision(Set<Integer> types) {
    return types.contains(LogRecord.VISION) || types.contains(LogRecord.OLD_VISION);
  }

  @Override
  public void step() {
    LogRecord record = log.next().orElse(null);
    if (record == null) {
      witness.end();
      ended = true;
      return;
    }
    double at = timeline.secondsAt(record);
    if (record.type() == LogRecord.REFEREE) {
      RefereeCodec.decode(record.payload()).ifPresent(message -> hear(at, message));
    } else if (record.type() == opening.visionType()) {
      VisionCodec.decode(record.payload()).ifPresent(packet -> witness.see(at, packet));
    }
  }

  /** Only the newest packet of each command waits, so a log without pictures fills no memory. */
  private void hear(double at, RefereeMessage message) {
    Received<RefereeMessage> last = waiting.peekLast();
    boolean repeats = last != null && last.message().counter() == message.counter();
    waiting.add(new Received<>(repeats ? waiting.removeLast().time() : at, message));
  }

  private void judge(Truth truth) {
    time = truth.time();
    if (!opening.refereed() && followed == null && !truth.robots().isEmpty()) {
      waiting.add(new Received<>(time, openPlay(truth)));
    }
    while (!waiting.isEmpty() && isDue(waiting.getFirst())) {
      Received<RefereeMessage> next = waiting.removeFirst();
      followed = next.message();
      referee.follow(followed, time - next.time());
    }
    referee.judge(truth);
  }

  private boolean isDue(Received<RefereeMessage> next) {
    boolean ends =
        followed != null
            && next.message().counter() != followed.counter()
            && (referee.isLive() || referee.phase() == Phase.PLACEMENT);
    return time >= next.time() + (ends ? LINGERING : 0);
  }

  /** With no referee in the log, play runs throughout, and the hindmost robots keep goal. */
  private RefereeMessage openPlay(Truth truth) {
    double blueX = truth.robots(TeamColor.BLUE).stream().mapToDouble(r -> r.position().x()).sum();
    double yellowX =
        truth.robots(TeamColor.YELLOW).stream().mapToDouble(r -> r.position().x()).sum();
    double blueSide = blueX > yellowX ? 1 : -1;
    return new RefereeMessage(
        time,
        MatchStage.FIRST_HALF,
        OptionalDouble.empty(),
        RefereeCommand.FORCE_START,
        1,
        time,
        Optional.empty(),
        OptionalDouble.empty(),
        Optional.empty(),
        Optional.of(blueSide > 0 ? TeamColor.BLUE : TeamColor.YELLOW),
        keptBy(truth.robots(TeamColor.BLUE), blueSide),
        keptBy(truth.robots(TeamColor.YELLOW), -blueSide));
  }

  private static TeamInfo keptBy(List<Robot> robots, double side) {
    int keeper =
        robots.stream()
            .max(Comparator.comparingDouble(robot -> side * robot.position().x()))
            .map(Robot::id)
            .orElse(0);
    return new TeamInfo("", 0, keeper, 0, 0, List.of(), 0, OptionalInt.empty());
  }

  /** Returns the last word of the log's own referee, if it has one. */
  public Optional<RefereeMessage> lastWord() {
    return Optional.ofNullable(followed).filter(unused -> opening.refereed());
  }

  /** Returns what is wrong with the file, if it could not be read to its end. */
  public Optional<String> damage() {
    return log.damage();
  }

  @Override
  public boolean isOverBy(double end) {
    return ended || time >= end;
  }

  @Override
  public double shareDone(double end) {
    return Math.max(time / end, log.progress());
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
  public void record(Path file) {
    throw new InputException(file.toString(), 0, "a log is a recording already");
  }

  @Override
  public void close() {
    witness.close();
    log.close();
  }
}
