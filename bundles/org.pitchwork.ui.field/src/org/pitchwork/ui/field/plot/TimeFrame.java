package org.pitchwork.ui.field.plot;

import java.util.List;
import java.util.Optional;
import org.pitchwork.ui.session.History;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.Snapshot;
import org.pitchwork.ui.session.TimeCursor;

/** The stretch of time that the plots show. It follows the time cursor unless it is paused. */
final class TimeFrame {
  private static final double SHORTEST = 0.25;

  /** Where a cursor that is in the past stands, so that some of what follows it shows. */
  private static final double CURSOR_SHARE = 0.85;

  private final Session session;
  private double length = 10;
  private Optional<List<Snapshot>> kept = Optional.empty();
  private double keptEnd;

  TimeFrame(Session session) {
    this.session = session;
  }

  double length() {
    return length;
  }

  double start() {
    return end() - length;
  }

  double end() {
    if (isPaused()) {
      return keptEnd;
    }
    TimeCursor cursor = session.cursor();
    double ahead = cursor.isFollowing() ? 0 : (1 - CURSOR_SHARE) * length;
    return Math.max(cursor.shown().time() + ahead, cursor.firstTime() + length);
  }

  boolean isPaused() {
    return kept.isPresent();
  }

  /** A paused plot keeps its own snapshots, since the run goes on and forgets them. */
  void togglePause() {
    keptEnd = end();
    kept = isPaused() ? Optional.empty() : Optional.of(all());
  }

  void zoom(double factor) {
    zoom(factor, start() + length / 2);
  }

  /** Zooms; while paused, the given time stays in its place. */
  void zoom(double factor, double about) {
    double newLength = Math.max(SHORTEST, Math.min(History.LENGTH, length * factor));
    keptEnd = about + (keptEnd - about) * newLength / length;
    length = newLength;
  }

  void pan(double seconds) {
    if (!isPaused()) {
      togglePause();
    }
    List<Snapshot> all = all();
    if (!all.isEmpty()) {
      // Some of the curves stay in sight.
      double first = all.get(0).time() + length / 10;
      double last = all.get(all.size() - 1).time() + length * 0.9;
      keptEnd = Math.max(first, Math.min(last, keptEnd + seconds));
    }
  }

  /** Returns all snapshots in reach, also those outside the frame. */
  List<Snapshot> all() {
    return kept.orElseGet(
        () ->
            session.cursor().history().between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
  }

  List<Snapshot> inside() {
    double end = end();
    return kept.map(
            all ->
                all.stream()
                    .filter(one -> one.time() >= end - length && one.time() <= end)
                    .toList())
        .orElseGet(() -> session.cursor().history().between(end - length, end));
  }
}
