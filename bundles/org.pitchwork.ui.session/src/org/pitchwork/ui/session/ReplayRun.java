package org.pitchwork.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.recording.Overview;
import org.pitchwork.recording.Playback;
import org.pitchwork.runtime.Beat;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;

/** Keeps the history filled around the time cursor, from a recording or a league log. */
final class ReplayRun extends Run {
  /** Seconds read before the cursor, for the plots and so that a short way back is at hand. */
  private static final double BEHIND = 10;

  private static final double AHEAD = 2;

  /** The cycles in which a robot must show whose recording this is. */
  private static final int FIRST_CYCLES = 600;

  /** The times that the history answers for. */
  private record Span(double from, double to) {}

  private final Playback playback;
  private final Overview overview;
  private final double opening;
  private final TeamColor team;
  private final List<Marker> markers;
  private final Set<String> layers = new ConcurrentSkipListSet<>();
  private volatile Span held = new Span(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  private volatile double wanted;

  ReplayRun(Path file, double seconds, Plugins plugins, Journal journal) {
    super(Mode.REPLAY, journal);
    playback = Playback.open(file, plugins);
    overview = playback.overview();
    opening = Math.min(overview.end(), overview.start() + seconds);
    wanted = opening;
    team =
        Stream.generate(playback::next)
            .limit(FIRST_CYCLES)
            .flatMap(report -> report.flatMap(CycleReport::world).stream())
            .flatMap(
                world ->
                    Stream.concat(
                        world.ours().stream().map(Robot::team),
                        world.theirs().stream().map(robot -> robot.team().opponent())))
            .findFirst()
            .orElse(TeamColor.BLUE);
    markers =
        overview.marks().stream()
            .filter(mark -> mark.kind() == Overview.Kind.GOAL || mark.kind() == Overview.Kind.FOUL)
            .map(
                mark ->
                    new Marker(mark.time(), Marker.Kind.valueOf(mark.kind().name()), mark.team()))
            .toList();
    journal.note(
        "replay",
        "opened " + file + ", " + Words.clock(overview.end() - overview.start()) + " long");
  }

  @Override
  void loop() {
    var beat = new Beat();
    try (playback) {
      while (!isEnding()) {
        double time = wanted;
        if (time < held.from() || time > held.to() + 2 * BEHIND) {
          restartAt(time - BEHIND);
        } else if (held.to() < time + AHEAD) {
          readOne();
        } else {
          obey();
          beat.await(0.01);
        }
      }
    }
  }

  @Override
  TeamColor team(TeamColor ours) {
    return team;
  }

  @Override
  List<String> layers(TeamColor watched) {
    return List.copyOf(layers);
  }

  @Override
  boolean isRunning() {
    return false;
  }

  @Override
  double firstTime() {
    return overview.start();
  }

  @Override
  double openingTime() {
    return opening;
  }

  @Override
  double lastTime() {
    return overview.end();
  }

  @Override
  boolean fetch(double time) {
    wanted = time;
    Span span = held;
    return span.from() <= time && time <= span.to();
  }

  @Override
  List<Marker> markers() {
    return markers;
  }

  private void restartAt(double time) {
    held = new Span(time, time);
    history.clear();
    playback.seek(time);
  }

  private void readOne() {
    Optional<CycleReport> next = playback.next();
    next.ifPresent(
        report -> {
          history.add(history.latest().next(team, report));
          report.layers().forEach(layer -> layers.add(layer.name()));
        });
    // Across a long gap in the file, the cursor must stay within what is held.
    double forgotten = Math.min(history.latest().time(), wanted + AHEAD) - History.LENGTH;
    held =
        new Span(
            Math.max(held.from(), forgotten),
            next.map(CycleReport::time).orElse(Double.POSITIVE_INFINITY));
  }
}
