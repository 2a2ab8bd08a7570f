package org.pitchwork.runtime.roster;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Rectangle;

/**
 * Knows which robots wait in the substitution area. A player that only fetches the ball from there
 * is not one of them.
 */
final class Parking {
  /** Metres beyond the area from which a parked robot has been put on the field. */
  private static final double LEFT = 0.1;

  /** Seconds for which a place must be vacant, so that a hidden robot is not replaced. */
  private static final double VACANT = 2;

  /** The longest parked first. */
  private final Set<Integer> parked = new LinkedHashSet<>();

  private final Set<Integer> onField = new TreeSet<>();

  /** The most robots that have played at once. Spares keep the team at that, and never above. */
  private int strength;

  private double vacantSince = Double.POSITIVE_INFINITY;

  boolean holds(int id) {
    return parked.contains(id);
  }

  /** Sends a parked robot on; it parks again if the referee allows no more. */
  void release(int id) {
    if (parked.remove(id)) {
      onField.add(id);
    }
  }

  /** Forgets who is where, as when the teams change ends. */
  void forget() {
    parked.clear();
    onField.clear();
  }

  /** Follows the robots; {@code able} tells by id which of them could play. */
  void watch(World seen, double radius, IntPredicate able) {
    Optional<Rectangle> area = seen.field().ourSubstitutionArea();
    if (area.isEmpty()) {
      forget();
      return;
    }
    double edge = area.get().maxX() - radius;
    parked.removeIf(id -> seen.our(id).filter(it -> it.position().x() < edge + LEFT).isEmpty());
    onField.removeIf(id -> seen.our(id).isEmpty());
    for (Robot robot : seen.ours()) {
      if (!holds(robot.id()) && !onField.contains(robot.id())) {
        (robot.position().x() < edge ? parked : onField).add(robot.id());
      }
    }
    int allowed = seen.game().us().allowedRobots();
    for (Robot robot : seen.ours()) {
      boolean spare = onField.size() > allowed || !able.test(robot.id());
      if (robot.position().x() < edge && spare && onField.remove(robot.id())) {
        parked.add(robot.id());
      }
    }
    fillVacancy(seen, allowed, able);
  }

  private void fillVacancy(World seen, int allowed, IntPredicate able) {
    Phase phase = seen.game().phase();
    boolean handled = phase == Phase.HALT || phase == Phase.TIMEOUT;
    strength = handled ? strength : Math.max(strength, Math.min(allowed, onField.size()));
    boolean vacant = !handled && onField.size() < Math.min(allowed, strength);
    vacantSince = vacant ? Math.min(vacantSince, seen.time()) : Double.POSITIVE_INFINITY;
    if (seen.time() - vacantSince >= VACANT) {
      parked.stream().filter(able::test).findFirst().ifPresent(this::release);
    }
  }
}
