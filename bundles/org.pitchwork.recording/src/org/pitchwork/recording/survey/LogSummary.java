package org.pitchwork.recording.survey;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.recording.RecordedCycle;
import org.pitchwork.recording.format.CycleReader;
import org.pitchwork.ssl.codec.RefereeCodec;
import org.pitchwork.ssl.codec.TrackedCodec;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.ssl.log.LogTimeline;

/** Counts what a log holds, one record at a time. */
public final class LogSummary {
  /** What is counted. */
  public enum Count {
    RECORDS,
    VISION_PACKETS,
    GEOMETRY_PACKETS,
    TRACKED_PACKETS,
    REFEREE_PACKETS,
    REFEREE_COMMANDS,
    UNREADABLE_PACKETS,
    BALL_DETECTIONS,
    BLUE_DETECTIONS,
    YELLOW_DETECTIONS,
    CYCLES,
    MISSING_CYCLES,
    BRAKED_CYCLES,
    ROBOT_COMMANDS
  }

  /** Further cameras and layers are not listed. */
  private static final int MOST_LISTED = 256;

  private final Map<Count, Long> counts = new EnumMap<>(Count.class);
  private final LogTimeline timeline = new LogTimeline();
  private final CycleReader cycles = new CycleReader();
  private final SortedMap<Integer, Long> cameras = new TreeMap<>();
  private final SortedSet<Integer> blue = new TreeSet<>();
  private final SortedSet<Integer> yellow = new TreeSet<>();
  private final SortedSet<String> layers = new TreeSet<>();
  private Optional<Field> field = Optional.empty();
  private Optional<RefereeMessage> referee = Optional.empty();
  private Optional<RecordedCycle> lastCycle = Optional.empty();
  private long startNanos;
  private double seconds;

  public void add(LogRecord record) {
    startNanos = get(Count.RECORDS) == 0 ? record.nanos() : startNanos;
    seconds = timeline.secondsAt(record);
    count(Count.RECORDS, 1);
    if (record.isVision()) {
      countIfRead(Count.VISION_PACKETS, VisionCodec.decode(record.payload())).ifPresent(this::see);
    } else if (record.type() == LogRecord.REFEREE) {
      countIfRead(Count.REFEREE_PACKETS, RefereeCodec.decode(record.payload()))
          .ifPresent(this::hear);
    } else if (record.type() == LogRecord.TRACKED) {
      countIfRead(Count.TRACKED_PACKETS, TrackedCodec.open(record.payload()));
    }
    cycles.take(record).ifPresent(this::follow);
  }

  public long get(Count count) {
    return counts.getOrDefault(count, 0L);
  }

  /** Returns the first record's stamp. */
  public long startNanos() {
    return startNanos;
  }

  public double seconds() {
    return seconds;
  }

  /** Returns the number of frames of each camera. */
  public SortedMap<Integer, Long> cameras() {
    return cameras;
  }

  public SortedSet<Integer> ids(TeamColor team) {
    return team == TeamColor.BLUE ? blue : yellow;
  }

  public SortedSet<String> layers() {
    return layers;
  }

  public Optional<Field> field() {
    return field;
  }

  public Optional<RefereeMessage> lastRefereeMessage() {
    return referee;
  }

  public Optional<RecordedCycle> lastCycle() {
    return lastCycle;
  }

  private void see(VisionPacket packet) {
    count(Count.GEOMETRY_PACKETS, packet.geometry().isPresent() ? 1 : 0);
    field = packet.geometry().map(VisionGeometry::field).or(() -> field);
    packet.frame().ifPresent(this::see);
  }

  private void see(CameraFrame frame) {
    if (cameras.size() < MOST_LISTED || cameras.containsKey(frame.camera())) {
      cameras.merge(frame.camera(), 1L, Long::sum);
    }
    count(Count.BALL_DETECTIONS, frame.balls().size());
    for (RobotDetection robot : frame.robots()) {
      count(robot.team() == TeamColor.BLUE ? Count.BLUE_DETECTIONS : Count.YELLOW_DETECTIONS, 1);
      ids(robot.team()).add(robot.id());
    }
  }

  private void hear(RefereeMessage message) {
    boolean repeated = referee.filter(last -> last.counter() == message.counter()).isPresent();
    count(Count.REFEREE_COMMANDS, repeated ? 0 : 1);
    referee = Optional.of(message);
  }

  private void follow(RecordedCycle cycle) {
    count(Count.CYCLES, 1);
    lastCycle.ifPresent(last -> count(Count.MISSING_CYCLES, cycle.number() - last.number() - 1));
    count(Count.BRAKED_CYCLES, cycle.report().braking().isPresent() ? 1 : 0);
    count(Count.ROBOT_COMMANDS, cycle.report().commands().size());
    if (layers.size() < MOST_LISTED) {
      cycle.report().layers().forEach(layer -> layers.add(layer.name()));
    }
    lastCycle = Optional.of(cycle);
  }

  private <T> Optional<T> countIfRead(Count kind, Optional<T> decoded) {
    count(decoded.isPresent() ? kind : Count.UNREADABLE_PACKETS, 1);
    return decoded;
  }

  private void count(Count count, long more) {
    counts.merge(count, more, Long::sum);
  }
}
