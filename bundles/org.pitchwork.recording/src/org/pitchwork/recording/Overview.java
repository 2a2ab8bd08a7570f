package org.pitchwork.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.TeamInfo;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.recording.format.CycleReader;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.ssl.codec.RefereeCodec;
import org.pitchwork.ssl.log.LogReader;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.ssl.log.LogTimeline;

/**
 * What a time line of a file shows. Times are those of its cycles, in seconds.
 *
 * @param recorded whether it is a recording, and not only a league log
 */
public record Overview(boolean recorded, double start, double end, List<Mark> marks) {
  private static final int MOST_MARKS = 10_000;

  /** A recording's first cycle is within this many records. */
  private static final int FIRST_RECORDS = 5000;

  /** Something that the referee has counted for, or against, a team. */
  public record Mark(double time, Kind kind, TeamColor team) {}

  /** What is counted. */
  public enum Kind {
    GOAL,
    FOUL,
    YELLOW_CARD,
    RED_CARD
  }

  private static final class Tally {
    private final List<Mark> marks = new ArrayList<>();
    private Optional<RefereeMessage> last = Optional.empty();

    void hear(double time, RefereeMessage message) {
      for (TeamColor team : TeamColor.values()) {
        TeamInfo before = last.orElse(message).team(team);
        for (Kind kind : Kind.values()) {
          if (count(message.team(team), kind) > count(before, kind) && marks.size() < MOST_MARKS) {
            marks.add(new Mark(time, kind, team));
          }
        }
      }
      last = Optional.of(message);
    }

    private static int count(TeamInfo team, Kind kind) {
      return switch (kind) {
        case GOAL -> team.score();
        case FOUL -> team.fouls();
        case YELLOW_CARD -> team.yellowCards();
        case RED_CARD -> team.redCards();
      };
    }
  }

  static Overview of(Path file) {
    var tally = new Tally();
    var timeline = new LogTimeline();
    double end = 0;
    long records = 0;
    try (LogReader log = LogReader.open(file)) {
      for (Optional<LogRecord> next = log.next(); next.isPresent(); next = log.next()) {
        if (records++ < FIRST_RECORDS && CycleReader.isCycle(next.get())) {
          return ofRecording(file);
        }
        double time = timeline.secondsAt(next.get());
        if (next.get().type() == LogRecord.REFEREE) {
          RefereeCodec.decode(next.get().payload()).ifPresent(heard -> tally.hear(time, heard));
        }
        end = time;
      }
    }
    return new Overview(false, 0, end, List.copyOf(tally.marks));
  }

  private static Overview ofRecording(Path file) {
    var tally = new Tally();
    try (Recording recording = Recording.open(file)) {
      Optional<CycleReport> next = recording.nextReport();
      double start = next.orElseThrow().time();
      double end = start;
      for (; next.isPresent(); next = recording.nextReport()) {
        double time = next.get().time();
        next.get().inputs().referee().forEach(heard -> tally.hear(time, heard.message()));
        end = time;
      }
      return new Overview(true, start, end, List.copyOf(tally.marks));
    }
  }
}
