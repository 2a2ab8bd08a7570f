package org.pitchwork.ui.tree.model.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitchwork.runtime.report.TreeReport;
import org.pitchwork.runtime.report.TreeReport.Active;
import org.pitchwork.tree.Status;
import org.pitchwork.ui.tree.model.files.Spot;

/** One cycle of the tree, for the chosen robot or for all. */
public final class Live {
  /** Where uses of a node differ, the earliest of these is shown. */
  static final Comparator<Active> LIVELIEST_FIRST =
      Comparator.comparingInt(
          active ->
              List.of(Status.RUNNING, Status.FAILURE, Status.SUCCESS, Status.SKIPPED)
                  .indexOf(active.status()));

  private static final Comparator<Active> BY_INDEX = Comparator.comparingInt(Active::index);

  /**
   * A leaf that runs.
   *
   * @param robot -1 if it works for none
   * @param spot nothing if its file is not as it was for this run
   */
  public record Leaf(String name, int robot, String path, Optional<Spot> spot) {}

  private final NodeMap map;
  private final TreeReport report;
  private final int robot;

  Live(NodeMap map, TreeReport report, int robot) {
    this.map = map;
    this.report = report;
    this.robot = robot;
  }

  public Status status(Spot spot) {
    return liveliest(map.instances(spot)).map(Active::status).orElse(Status.IDLE);
  }

  /** Returns the ids of the robots for which a node runs, with blanks between. */
  public String robots(Spot spot) {
    return map.instances(spot).stream()
        .flatMap(index -> active(index).stream())
        .filter(active -> active.status() == Status.RUNNING && active.robot() >= 0)
        .map(Active::robot)
        .distinct()
        .sorted()
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }

  /** Returns the running leaves, by robot. */
  public List<Leaf> runningLeaves() {
    return report.active().stream()
        .filter(
            active ->
                active.status() == Status.RUNNING
                    && isChosen(active)
                    && map.children(active.index()).isEmpty())
        .sorted(Comparator.comparingInt(Active::robot))
        .map(
            active ->
                new Leaf(
                    name(active.index()),
                    active.robot(),
                    path(active.index()),
                    map.spot(active.index())))
        .toList();
  }

  /** Explains a precondition that holds for a running node and is not acted on. */
  public Optional<String> whyStillRunning(Spot spot) {
    return liveliest(map.instances(spot))
        .filter(active -> active.status() == Status.RUNNING)
        .map(Active::reason)
        .filter(reason -> !reason.isEmpty());
  }

  /** Says why a node failed or was skipped in this cycle, if it did. */
  Optional<String> whyNot(List<Integer> instances) {
    return instances.stream()
        .flatMap(index -> active(index).stream())
        .filter(active -> active.status() == Status.FAILURE || active.status() == Status.SKIPPED)
        .findFirst()
        .map(this::explain);
  }

  Optional<Active> liveliest(List<Integer> instances) {
    return instances.isEmpty()
        ? Optional.empty()
        : instances.stream().flatMap(index -> active(index).stream()).min(LIVELIEST_FIRST);
  }

  /** Picks the instance that is active, or else the one with the nearest active ancestor. */
  Optional<Integer> nearestToLife(List<Integer> instances) {
    return liveliest(instances)
        .map(Active::index)
        .or(() -> instances.stream().min(Comparator.comparingInt(this::idleLevels)));
  }

  private int idleLevels(int index) {
    return index < 0 || active(index).isPresent()
        ? 0
        : 1 + idleLevels(map.nodes().get(index).parent());
  }

  NodeMap map() {
    return map;
  }

  /** A node that gives no reason of its own is explained by the child that decided it. */
  private String explain(Active active) {
    Active cause = active;
    while (cause.reason().isEmpty()) {
      Optional<Active> child =
          map.children(cause.index()).stream()
              .flatMap(index -> active(index).stream())
              .filter(other -> other.status() == active.status())
              .reduce((first, second) -> second);
      if (child.isEmpty()) {
        break;
      }
      cause = child.get();
    }
    String verb = active.status() == Status.FAILURE ? "failed" : "was skipped";
    return verb
        + (active.robot() < 0 ? "" : " for robot " + active.robot())
        + (cause.index() == active.index() ? "" : ", as " + name(cause.index()) + " " + verb)
        + (cause.reason().isEmpty() ? "" : ": " + cause.reason());
  }

  private Optional<Active> active(int index) {
    int found =
        Collections.binarySearch(report.active(), new Active(index, Status.IDLE, -1, ""), BY_INDEX);
    return found < 0
        ? Optional.empty()
        : Optional.of(report.active().get(found)).filter(this::isChosen);
  }

  private boolean isChosen(Active active) {
    return robot < 0 || active.robot() < 0 || active.robot() == robot;
  }

  private String name(int index) {
    return map.nodes().get(index).name();
  }

  /** Names the subtrees that lead to a node; without its file, all its ancestors. */
  private String path(int index) {
    Optional<Spot> spot = map.spot(index);
    var names = new ArrayList<String>();
    if (spot.isPresent()) {
      spot.get().calls().forEach(call -> names.add(call.label()));
    } else {
      for (int at = map.nodes().get(index).parent(); at >= 0; at = map.nodes().get(at).parent()) {
        names.add(0, name(at));
      }
    }
    return String.join(" › ", names);
  }
}
