package org.pitchwork.api.world;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.pitchwork.geometry.Circle;

/**
 * All that a team knows in one cycle, predicted to when its commands will land. Our goal is at -x.
 *
 * @param time seconds on the cycle's clock
 * @param ball empty only while no ball has been seen; see {@link Ball#unseenFor}
 * @param ours our robots, by rising id
 * @param theirs the opponents, by rising id
 * @param obstacles what the tracker knows to be in the way, margins included; no robot is let in
 * @param goals the operator's, in order; those that have been reached stay until the next order
 * @param handicaps by the id of our robot; a sound one has no entry
 */
public record World(
    double time,
    Field field,
    Optional<Ball> ball,
    List<Robot> ours,
    List<Robot> theirs,
    GameState game,
    List<Circle> obstacles,
    List<Goal> goals,
    Map<Integer, Set<Handicap>> handicaps) {
  public World {
    ours = List.copyOf(ours);
    theirs = List.copyOf(theirs);
    obstacles = List.copyOf(obstacles);
    goals = List.copyOf(goals);
    var sorted = new TreeMap<Integer, Set<Handicap>>();
    handicaps.forEach(
        (id, some) -> {
          if (!some.isEmpty()) {
            sorted.put(id, Collections.unmodifiableSet(EnumSet.copyOf(some)));
          }
        });
    handicaps = Collections.unmodifiableMap(sorted);
  }

  /** Makes a world in which all our robots are sound. */
  public World(
      double time,
      Field field,
      Optional<Ball> ball,
      List<Robot> ours,
      List<Robot> theirs,
      GameState game,
      List<Circle> obstacles,
      List<Goal> goals) {
    this(time, field, ball, ours, theirs, game, obstacles, goals, Map.of());
  }

  /** Makes a world with nothing on the field but robots and the ball. */
  public World(
      double time,
      Field field,
      Optional<Ball> ball,
      List<Robot> ours,
      List<Robot> theirs,
      GameState game) {
    this(time, field, ball, ours, theirs, game, List.of(), List.of());
  }

  /** Returns our robot with that id, if it is on the field. */
  public Optional<Robot> our(int id) {
    for (Robot robot : ours) {
      if (robot.id() == id) {
        return Optional.of(robot);
      }
    }
    return Optional.empty();
  }

  /** Tells whether our robot with that id has a handicap. */
  public boolean has(int id, Handicap handicap) {
    return handicaps.getOrDefault(id, Set.of()).contains(handicap);
  }

  /**
   * Returns those of our robots that can fill a role, by rising id. When the only ones left do not
   * follow their commands, it is they: the fault is probably the radio's, and none is better.
   */
  public List<Robot> players() {
    if (handicaps.isEmpty()) {
      return ours;
    }
    List<Robot> able = without(Handicap::barsFromPlay);
    return able.isEmpty() ? without(it -> it.barsFromPlay() && it != Handicap.NO_DRIVE) : able;
  }

  /** Tells whether the robot with that id is one of the {@link #players}. */
  public boolean plays(int id) {
    return handicaps.containsKey(id)
        ? players().stream().anyMatch(robot -> robot.id() == id)
        : our(id).isPresent();
  }

  private List<Robot> without(Predicate<Handicap> bar) {
    return ours.stream()
        .filter(robot -> handicaps.getOrDefault(robot.id(), Set.of()).stream().noneMatch(bar))
        .toList();
  }
}
