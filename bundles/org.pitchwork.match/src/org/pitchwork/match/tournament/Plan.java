package org.pitchwork.match.tournament;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.sim.settings.Division;

/**
 * What a tournament is: every entrant meets every other {@code matches} times.
 *
 * @param simulator the settings that differ from the defaults, as KEY=VALUE in rising order; an
 *     outside ground is one of them
 * @param duration the most simulated seconds of a match; 0 for a whole one
 */
public record Plan(
    List<Entrant> entrants,
    Division division,
    List<String> simulator,
    double duration,
    long firstSeed,
    int matches) {
  /** The most matches in all. */
  public static final int MOST_FIXTURES = 1_000_000;

  /**
   * A team.
   *
   * @param file its setup, as the user named it
   * @param fingerprint changes when its setup does
   */
  public record Entrant(String name, String file, String fingerprint) {}

  public Plan {
    entrants = List.copyOf(entrants);
    simulator = List.copyOf(simulator);
    if (entrants.size() < 2 || matches < 1 || size(entrants.size(), matches) > MOST_FIXTURES) {
      throw new IllegalArgumentException(
          "a tournament has from 1 to " + MOST_FIXTURES + " matches");
    }
  }

  /** Returns how many matches that many entrants play in all. */
  public static long size(int entrants, int matchesAPair) {
    return (long) entrants * (entrants - 1) / 2 * matchesAPair;
  }

  /** Returns all matches, round by round, so that a plan with more rounds starts with the same. */
  public List<Fixture> fixtures() {
    var fixtures = new ArrayList<Fixture>();
    for (int round = 0; round < matches; round++) {
      for (int one = 0; one < entrants.size(); one++) {
        for (int other = one + 1; other < entrants.size(); other++) {
          long seed = firstSeed + round;
          fixtures.add(
              round % 2 == 0 ? new Fixture(one, other, seed) : new Fixture(other, one, seed));
        }
      }
    }
    return fixtures;
  }

  /** Returns why the other plan's matches cannot count in this one, if they cannot. */
  Optional<String> differenceFrom(Plan other) {
    if (!fingerprints().equals(other.fingerprints())) {
      return Optional.of("other setups or trees");
    }
    if (division != other.division || !simulator.equals(other.simulator)) {
      return Optional.of("another division or other simulator settings");
    }
    return duration == other.duration && firstSeed == other.firstSeed
        ? Optional.empty()
        : Optional.of("another duration or first seed");
  }

  private List<String> fingerprints() {
    return entrants.stream().map(Entrant::fingerprint).toList();
  }
}
