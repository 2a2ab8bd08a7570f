package org.pitchwork.benchmarks.vision;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.log.LogReader;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.testkit.FakeContext;

/**
 * Adds faults to the league logs that are named, and holds the tracks against those of the logs as
 * they are. Every half second one robot or the ball has a fault of up to ten frames, and from the
 * first second on there are spare covers and a spare ball beside the field.
 */
public final class MisreadTrials {
  private static final int SEEDS = 20;
  private static final double EVERY = 0.5;
  private static final double LONGEST = 10.0 / 60;

  private enum Fault {
    ID,
    COLOUR,
    HEADING,
    ELSEWHERE,
    BALL_ELSEWHERE
  }

  private final SplittableRandom random;
  private final Field field;
  private final double start;
  private final List<RobotDetection> covers = new ArrayList<>();
  private Fault fault = Fault.ID;
  private Optional<RobotDetection> victim = Optional.empty();
  private double from;
  private double until;
  private Vec2 shift = Vec2.ZERO;
  private int step;

  private MisreadTrials(List<VisionPacket> packets, long seed) {
    random = new SplittableRandom(seed);
    field =
        packets.stream().flatMap(it -> it.geometry().stream()).findFirst().orElseThrow().field();
    start =
        packets.stream().flatMap(it -> it.frame().stream()).findFirst().orElseThrow().capturedAt();
    from = start + EVERY;
    for (int id = 0; id < 6; id++) {
      // Half of them lie within the wall.
      var place = new Vec2(id - 3, field.walls().maxY() + (id < 3 ? -0.1 : 0.3));
      TeamColor team = random.nextBoolean() ? TeamColor.BLUE : TeamColor.YELLOW;
      covers.add(new RobotDetection(team, id, place, Optional.of(Rotation.ZERO), 1));
    }
  }

  public static void main(String[] logs) {
    System.out.println(Misses.HEAD);
    for (String log : logs) {
      List<VisionPacket> packets = read(Path.of(log));
      var misses = new Misses();
      for (int seed = 1; seed <= SEEDS; seed++) {
        new MisreadTrials(packets, seed).run(packets, misses);
      }
      System.out.println(misses.row(String.valueOf(Path.of(log).getFileName())));
    }
  }

  private static List<VisionPacket> read(Path file) {
    var packets = new ArrayList<VisionPacket>();
    try (LogReader log = LogReader.open(file)) {
      for (Optional<LogRecord> next = log.next(); next.isPresent(); next = log.next()) {
        next.filter(LogRecord::isVision)
            .flatMap(record -> VisionCodec.decode(record.payload()))
            .filter(packet -> packet.frame().isPresent())
            .ifPresent(packets::add);
      }
    }
    return packets;
  }

  private void run(List<VisionPacket> packets, Misses misses) {
    WorldTracker plain = Watcher.PLUGINS.require(Slot.TRACKER, "kalman").create(new FakeContext());
    WorldTracker tried = Watcher.PLUGINS.require(Slot.TRACKER, "kalman").create(new FakeContext());
    for (VisionPacket packet : packets) {
      CameraFrame frame = packet.frame().orElseThrow();
      plain.observe(new Received<>(frame.capturedAt(), packet));
      tried.observe(
          new Received<>(
              frame.capturedAt(), new VisionPacket(Optional.of(spoil(frame)), packet.geometry())));
      Estimate right = plain.latest().orElseThrow();
      misses.add(tried.latest().orElseThrow(), right.robots(), List.of(), right.ball());
    }
  }

  private CameraFrame spoil(CameraFrame frame) {
    double time = frame.capturedAt();
    if (time > from + EVERY && !frame.robots().isEmpty()) {
      fault = Fault.values()[random.nextInt(Fault.values().length)];
      victim = Optional.of(frame.robots().get(random.nextInt(frame.robots().size())));
      from = time;
      until = time + random.nextDouble(LONGEST);
      shift = Vec2.polar(random.nextDouble(0.3, 3), Rotation.of(random.nextDouble(2 * Math.PI)));
      step = random.nextInt(1, Robot.ID_COUNT);
    }
    var robots = new ArrayList<>(frame.robots());
    var balls = new ArrayList<>(frame.balls());
    if (time <= until && victim.isPresent()) {
      RobotDetection one = victim.get();
      robots.replaceAll(it -> it.team() == one.team() && it.id() == one.id() ? misread(it) : it);
      balls.replaceAll(
          it ->
              fault == Fault.BALL_ELSEWHERE ? new BallDetection(it.position().plus(shift), 1) : it);
    }
    if (frame.camera() == 0 && time > start + 1) {
      robots.addAll(0, covers);
      balls.add(0, new BallDetection(new Vec2(0, field.walls().minY() - 0.3), 1));
    }
    return new CameraFrame(frame.camera(), frame.number(), time, frame.sentAt(), balls, robots);
  }

  private RobotDetection misread(RobotDetection real) {
    var quarters = Rotation.of((1 + step % 3) * Math.PI / 2);
    return new RobotDetection(
        fault == Fault.COLOUR ? real.team().opponent() : real.team(),
        fault == Fault.ID ? (real.id() + step) % Robot.ID_COUNT : real.id(),
        fault == Fault.ELSEWHERE ? real.position().plus(shift) : real.position(),
        real.heading().map(it -> fault == Fault.HEADING ? it.plus(quarters) : it),
        real.confidence());
  }
}
