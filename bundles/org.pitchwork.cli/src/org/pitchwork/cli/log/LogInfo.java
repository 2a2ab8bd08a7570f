package org.pitchwork.cli.log;

import static org.pitchwork.cli.log.Words.format;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.Table;
import org.pitchwork.recording.RecordedCycle;
import org.pitchwork.recording.survey.LogSummary;
import org.pitchwork.recording.survey.LogSummary.Count;
import org.pitchwork.ssl.log.LogReader;
import org.pitchwork.ssl.net.Printable;

/** The summary of a log that has been read to its end, for people and for programs. */
record LogInfo(Path file, LogReader log, LogSummary summary) {
  /** A stamp before this, in 2001, counts from the start of a simulation and not from 1970. */
  private static final long EARLIEST_DATE = 1_000_000_000_000_000_000L;

  Map<String, Object> json() {
    Map<String, Object> object =
        Json.object(
            "gzipped", log.isGzipped(),
            "indexed", log.isIndexed(),
            "damage", log.damage(),
            "start", start().map(Instant::toString),
            "seconds", summary.seconds(),
            "field", summary.field().map(field -> List.of(field.length(), field.width())),
            "camera_frames", summary.cameras(),
            "blue_ids", summary.ids(TeamColor.BLUE),
            "yellow_ids", summary.ids(TeamColor.YELLOW),
            "score",
                summary
                    .lastRefereeMessage()
                    .map(
                        last ->
                            Json.object(
                                "blue", last.blue().score(), "yellow", last.yellow().score())),
            "layers", summary.layers(),
            "setup", summary.lastCycle().map(cycle -> cycle.start().setup()));
    for (Count count : Count.values()) {
      object.put(Words.of(count), summary.get(count));
    }
    return object;
  }

  Table table() {
    var table = new Table();
    String form = (log.isGzipped() ? "gzipped" : "plain") + (log.isIndexed() ? ", indexed" : "");
    double megabytes = file.toFile().length() / 1e6;
    table.row("File", format("%.1f MB, %s, %d records", megabytes, form, count(Count.RECORDS)));
    log.damage().ifPresent(damage -> table.row("Damage", damage));
    table.row(
        "Time", format("%.1f s", summary.seconds()) + start().map(at -> " from " + at).orElse(""));
    table.row(
        "Vision",
        format(
            "%d packets, %d with geometry",
            count(Count.VISION_PACKETS), count(Count.GEOMETRY_PACKETS)));
    if (count(Count.VISION_PACKETS) > 0) {
      vision(table);
    }
    if (count(Count.TRACKED_PACKETS) > 0) {
      table.row("Tracked", count(Count.TRACKED_PACKETS) + " packets");
    }
    table.row(
        "Referee",
        format(
            "%d packets, %d commands",
            count(Count.REFEREE_PACKETS), count(Count.REFEREE_COMMANDS)));
    summary.lastRefereeMessage().ifPresent(last -> table.row("At the end", result(last)));
    if (count(Count.UNREADABLE_PACKETS) > 0) {
      table.row("Unreadable", count(Count.UNREADABLE_PACKETS) + " packets");
    }
    summary.lastCycle().ifPresent(last -> cycles(table, last));
    return table;
  }

  private void vision(Table table) {
    table.row("Field", summary.field().map(LogInfo::sizes).orElse("not given"));
    summary
        .cameras()
        .forEach(
            (id, frames) ->
                table.row(
                    "Camera " + id,
                    frames
                        + " frames"
                        + (summary.seconds() > 0
                            ? format(", %.1f a second", (double) frames / summary.seconds())
                            : "")));
    table.row("Ball", count(Count.BALL_DETECTIONS) + " detections");
    table.row(
        "Blue", count(Count.BLUE_DETECTIONS) + " detections of " + summary.ids(TeamColor.BLUE));
    table.row(
        "Yellow",
        count(Count.YELLOW_DETECTIONS) + " detections of " + summary.ids(TeamColor.YELLOW));
  }

  private void cycles(Table table, RecordedCycle last) {
    table.row(
        "Cycles",
        format(
            "%d recorded, %d missing, %d braked; %d robot commands",
            count(Count.CYCLES),
            count(Count.MISSING_CYCLES),
            count(Count.BRAKED_CYCLES),
            count(Count.ROBOT_COMMANDS)));
    table.row(
        "Stages",
        last.report().stages().stream()
            .filter(stage -> !stage.plugin().isEmpty())
            .map(stage -> Printable.of(stage.slot() + " " + stage.plugin()))
            .collect(Collectors.joining(", ")));
    table.row(
        "Insight",
        format(
            "%d tree nodes, %d layers, %d named values",
            last.report().tree().nodes().size(),
            summary.layers().size(),
            last.report().values().size()));
  }

  private Optional<Instant> start() {
    return Optional.of(summary.startNanos())
        .filter(nanos -> nanos >= EARLIEST_DATE)
        .map(nanos -> Instant.EPOCH.plusNanos(nanos).truncatedTo(ChronoUnit.SECONDS));
  }

  private long count(Count count) {
    return summary.get(count);
  }

  private static String sizes(Field field) {
    return format(
        "%.2f x %.2f m, defense area %.2f x %.2f m",
        field.length(), field.width(), field.defenseWidth(), field.defenseDepth());
  }

  private static String result(RefereeMessage last) {
    return format(
        "%s %d : %d %s; %s, %s",
        Printable.of(("blue " + last.blue().name()).strip()),
        last.blue().score(),
        last.yellow().score(),
        Printable.of(("yellow " + last.yellow().name()).strip()),
        Words.of(last.stage()),
        Words.of(last.command()));
  }
}
