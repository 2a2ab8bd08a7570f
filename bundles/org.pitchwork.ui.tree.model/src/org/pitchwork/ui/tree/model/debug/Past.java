package org.pitchwork.ui.tree.model.debug;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.runtime.report.TreeReport;
import org.pitchwork.tree.Status;
import org.pitchwork.ui.session.History;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.Snapshot;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.tree.model.files.Spot;

/** What nodes did around the time cursor, live or in a replay. */
public final class Past {
  /** A stretch of time in which a node had one status. */
  public record Span(double from, double to, Status status) {}

  private final Session session;
  private final Debugger debugger;

  public Past(Session session, Debugger debugger) {
    this.session = session;
    this.debugger = debugger;
  }

  /** Says when and why a node last failed or was skipped, as far back as the history goes. */
  public Optional<String> lastSetback(Spot spot) {
    double now = session.cursor().shown().time();
    List<Snapshot> snapshots = session.cursor().history().between(now - History.LENGTH, now);
    var instances = new HashMap<NodeMap, List<Integer>>();
    for (int i = snapshots.size() - 1; i >= 0; i--) {
      Live live = debugger.at(snapshots.get(i));
      Optional<String> why =
          live.whyNot(instances.computeIfAbsent(live.map(), map -> map.instances(spot)));
      if (why.isPresent()) {
        return Optional.of("At " + Words.fixed(snapshots.get(i).time(), 2) + " s it " + why.get());
      }
    }
    return Optional.empty();
  }

  /** Returns for each spot its statuses between two times, but for IDLE. */
  public List<List<Span>> spans(List<Spot> spots, double from, double to) {
    List<Snapshot> snapshots = session.cursor().history().between(from, to);
    var rows = new ArrayList<List<Span>>();
    spots.forEach(spot -> rows.add(new ArrayList<>()));
    Map<NodeMap, List<List<Integer>>> instances = new HashMap<>();
    for (int i = 0; i < snapshots.size(); i++) {
      Live live = debugger.at(snapshots.get(i));
      List<List<Integer>> byRow =
          instances.computeIfAbsent(live.map(), map -> spots.stream().map(map::instances).toList());
      double start = snapshots.get(i).time();
      double end = snapshots.get(Math.min(i + 1, snapshots.size() - 1)).time();
      for (int row = 0; row < rows.size(); row++) {
        List<Span> spans = rows.get(row);
        live.liveliest(byRow.get(row))
            .map(TreeReport.Active::status)
            .ifPresent(status -> extend(spans, new Span(start, end, status)));
      }
    }
    return rows;
  }

  private static void extend(List<Span> spans, Span next) {
    int last = spans.size() - 1;
    if (last >= 0
        && spans.get(last).to() == next.from()
        && spans.get(last).status() == next.status()) {
      spans.set(last, new Span(spans.get(last).from(), next.to(), next.status()));
    } else {
      spans.add(next);
    }
  }
}
