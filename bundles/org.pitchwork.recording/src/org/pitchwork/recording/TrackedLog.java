package org.pitchwork.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.ssl.codec.RefereeCodec;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.log.LogReader;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.ssl.log.LogTimeline;

/** A league log, as seen by a team that only watches. */
final class TrackedLog implements Cycles {
  /** Seconds of packets that the tracker gets before the first cycle that is wanted. */
  private static final double RUN_UP = 1;

  /** Predicting would show the robots ahead of their detections. */
  private static final String SETUP = "[tracker]\nuse = 'kalman'\nlatency = 0";

  private static final int MOST_AT_ONCE = 1024;

  private final LogReader log;
  private final LogTimeline timeline = new LogTimeline();
  private final List<Received<VisionPacket>> vision = new ArrayList<>();
  private final List<Received<RefereeMessage>> referee = new ArrayList<>();
  private final TeamLoop team;
  private Optional<LogRecord> next;
  private double now;

  TrackedLog(Path file, Plugins plugins) {
    team =
        TeamLoop.builder(Setup.parse(SETUP, plugins), plugins)
            .clock(() -> now)
            .vision(() -> vision)
            .referee(() -> referee)
            .radio(commands -> {})
            .build();
    team.interlock().disarm();
    team.watchLayers(name -> true);
    team.watchValues(true);
    log = LogReader.open(file);
    next = log.next();
  }

  /** Of what is passed over, only the newest geometry and the last two commands still matter. */
  @Override
  public void skipTo(double time) {
    for (; next.isPresent() && timeline.secondsAt(next.get()) < time - RUN_UP; next = log.next()) {
      now = timeline.secondsAt(next.get());
      take(next.get());
      vision.removeIf(packet -> packet.message().geometry().isEmpty());
      vision.subList(0, Math.max(0, vision.size() - 1)).clear();
      int heard = referee.size();
      if (heard >= 2 && counter(heard - 2) == counter(heard - 1)) {
        referee.remove(heard - 2);
      }
      referee.subList(0, Math.max(0, referee.size() - 2)).clear();
    }
    vision.replaceAll(
        it ->
            new Received<>(it.time(), new VisionPacket(Optional.empty(), it.message().geometry())));
    while (next.isPresent() && now + team.setup().period() < time) {
      cycle();
    }
  }

  @Override
  public Optional<CycleReport> nextReport() {
    return next.isEmpty() ? Optional.empty() : Optional.of(cycle());
  }

  @Override
  public void close() {
    team.close();
    log.close();
  }

  private CycleReport cycle() {
    now += team.setup().period();
    for (int i = 0;
        i < MOST_AT_ONCE && next.isPresent() && timeline.secondsAt(next.get()) <= now;
        i++) {
      take(next.get());
      next = log.next();
    }
    CycleReport seen = team.cycle();
    vision.clear();
    referee.clear();
    return new CycleReport(
        now,
        seen.inputs(),
        seen.world(),
        seen.mirrored(),
        false,
        seen.intents(),
        List.of(),
        Optional.empty(),
        List.of(),
        seen.layers(),
        seen.values(),
        seen.tree(),
        0);
  }

  private void take(LogRecord record) {
    double time = timeline.secondsAt(record);
    if (record.isVision()) {
      VisionCodec.decode(record.payload()).ifPresent(it -> vision.add(new Received<>(time, it)));
    } else if (record.type() == LogRecord.REFEREE) {
      RefereeCodec.decode(record.payload()).ifPresent(it -> referee.add(new Received<>(time, it)));
    }
  }

  private long counter(int index) {
    return referee.get(index).message().counter();
  }
}
