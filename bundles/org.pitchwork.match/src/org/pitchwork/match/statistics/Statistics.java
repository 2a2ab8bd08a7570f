package org.pitchwork.match.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.HdrHistogram.Histogram;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.sim.referee.Referee;

/** The counts of one match, kept up to date frame by frame. */
public final class Statistics {
  /** The counts that are not already among the referee's calls. */
  private static final Set<Count> TOLD =
      Set.of(Count.SHOTS, Count.PASSES, Count.OTHER_KICKS, Count.ROLE_FLICKERS, Count.SAFETY_STOPS);

  private final Referee referee;
  private final List<Event> events = new ArrayList<>();
  private final Map<TeamColor, Map<Count, Integer>> counts = new EnumMap<>(TeamColor.class);
  private final Roles roles = new Roles(this::add);
  private final Set<TeamColor> cycling = new HashSet<>();
  private final Set<TeamColor> driving = new HashSet<>();
  private final Histogram cycleNanos = new Histogram(3);

  private final Analysis analysis;

  /** Starts to watch what a referee sees. */
  public Statistics(Referee referee) {
    this.referee = referee;
    analysis = new Analysis(referee);
    referee.watch(new Kicks(referee, this::add, analysis)::see);
    referee.watch(new Rulings(referee, this::add)::see);
    referee.watch(analysis::see);
  }

  public Analysis analysis() {
    return analysis;
  }

  /** Takes in a team's cycle. */
  public void cycled(TeamColor team, CycleReport report) {
    cycling.add(team);
    cycleNanos.recordValue(report.nanos());
    report
        .world()
        .ifPresent(world -> roles.see(team, report.time(), world.game().phase(), report.intents()));
    if (report.braking().isEmpty() && report.world().isPresent()) {
      driving.add(team);
    } else if (report.braking().isPresent() && (driving.remove(team) || isStuck(team, report))) {
      add(new Event(report.time(), Count.SAFETY_STOPS, team, "brakes: " + report.braking().get()));
    }
  }

  public int count(Count count, TeamColor team) {
    return counts.getOrDefault(team, Map.of()).getOrDefault(count, 0);
  }

  /** Returns every count of a team, but for those that need its cycles if it runs elsewhere. */
  public Map<Count, Integer> counts(TeamColor team) {
    var all = new EnumMap<Count, Integer>(Count.class);
    for (Count count : Count.values()) {
      all.put(count, count(count, team));
    }
    if (!cycling.contains(team)) {
      all.keySet().removeAll(Set.of(Count.ROLE_FLICKERS, Count.SAFETY_STOPS));
    }
    return all;
  }

  /** Returns how often the referee called each thing on a team. */
  public Map<Call.Kind, Integer> calls(TeamColor team) {
    var calls = new EnumMap<Call.Kind, Integer>(Call.Kind.class);
    for (Call call : referee.calls()) {
      if (call.isBy(team)) {
        calls.merge(call.kind(), 1, Integer::sum);
      }
    }
    return calls;
  }

  /** Returns all that was counted, in order of time. */
  public List<Event> events() {
    return events.stream().sorted(Comparator.comparingDouble(Event::time)).toList();
  }

  /**
   * Returns the referee's calls and the teams' kicks and troubles, a line each and in order, with
   * times counted from {@code origin}.
   */
  public List<String> story(double origin) {
    var lines = new ArrayList<Map.Entry<Double, String>>();
    events.stream()
        .filter(event -> TOLD.contains(event.count()))
        .forEach(event -> lines.add(Map.entry(event.time(), event.describe())));
    referee.calls().forEach(call -> lines.add(Map.entry(call.time(), call.describe())));
    return lines.stream()
        .sorted(Map.Entry.comparingByKey())
        .map(
            line ->
                String.format(Locale.ROOT, "%.2f s: %s", line.getKey() - origin, line.getValue()))
        .toList();
  }

  /**
   * Returns the wall time of a control cycle in milliseconds, at a percentile from 0 to 100; not a
   * number if no team runs here.
   */
  public double cycleMillis(double percentile) {
    return cycling.isEmpty() ? Double.NaN : cycleNanos.getValueAtPercentile(percentile) / 1e6;
  }

  /** Waiting for the first picture is no fault, but a team that never gets going has one. */
  private boolean isStuck(TeamColor team, CycleReport report) {
    return report.world().isPresent() && count(Count.SAFETY_STOPS, team) == 0;
  }

  private void add(Event event) {
    events.add(event);
    counts
        .computeIfAbsent(event.team(), team -> new EnumMap<>(Count.class))
        .merge(event.count(), 1, Integer::sum);
  }
}
