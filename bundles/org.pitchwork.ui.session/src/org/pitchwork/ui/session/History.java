package org.pitchwork.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.drawing.Drawing;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.LayerReport;

/** The last minute of snapshots. One thread adds, and any thread reads without a lock. */
public final class History {
  /** The seconds that are kept. */
  public static final double LENGTH = 60;

  /** About 100 MB. Very rich layers shorten the history and do not fill the heap. */
  private static final long MOST_POINTS = 2_000_000;

  private final ConcurrentNavigableMap<Double, Snapshot> snapshots = new ConcurrentSkipListMap<>();
  private final List<Marker> markers = new CopyOnWriteArrayList<>();
  private long points;

  /** Returns the newest snapshot, or an empty field. */
  public Snapshot latest() {
    return valueOf(snapshots.lastEntry()).orElse(Snapshot.EMPTY);
  }

  /** Returns the oldest snapshot, or an empty field. */
  public Snapshot earliest() {
    return valueOf(snapshots.firstEntry()).orElse(Snapshot.EMPTY);
  }

  /** Returns the last snapshot up to a time. */
  public Optional<Snapshot> at(double time) {
    return valueOf(snapshots.floorEntry(time));
  }

  /** Returns the snapshots between two times, both included, oldest first. */
  public List<Snapshot> between(double from, double to) {
    return from > to ? List.of() : new ArrayList<>(snapshots.subMap(from, true, to, true).values());
  }

  /** Returns the snapshot just after or just before a time. */
  Optional<Snapshot> beside(double time, boolean after) {
    return valueOf(after ? snapshots.higherEntry(time) : snapshots.lowerEntry(time));
  }

  List<Marker> markers() {
    return List.copyOf(markers);
  }

  /** Adds a snapshot, in place of any with the same time. */
  void add(Snapshot snapshot) {
    latest()
        .referee()
        .ifPresent(
            before ->
                snapshot
                    .referee()
                    .ifPresent(
                        after -> markers.addAll(Marker.between(snapshot.time(), before, after))));
    Snapshot replaced = snapshots.put(snapshot.time(), snapshot);
    points += points(snapshot) - (replaced == null ? 0 : points(replaced));
    while (snapshots.size() > 1
        && (points > MOST_POINTS || snapshots.firstKey() < snapshot.time() - LENGTH)) {
      points -= points(snapshots.pollFirstEntry().getValue());
    }
    if (!markers.isEmpty() && markers.get(0).time() < snapshots.firstKey()) {
      markers.remove(0);
    }
  }

  void clear() {
    snapshots.clear();
    markers.clear();
    points = 0;
  }

  private static long points(Snapshot snapshot) {
    long count = 0;
    for (CycleReport report : snapshot.reports().values()) {
      for (LayerReport layer : report.layers()) {
        for (Drawing drawing : layer.drawings()) {
          count += drawing instanceof Drawing.Line line ? line.points().size() : 2;
        }
      }
    }
    return count;
  }

  private static Optional<Snapshot> valueOf(Map.@Nullable Entry<Double, Snapshot> entry) {
    return Optional.ofNullable(entry).map(Map.Entry::getValue);
  }
}
