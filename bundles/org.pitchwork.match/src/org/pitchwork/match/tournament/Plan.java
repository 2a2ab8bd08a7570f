package org.pitchwork.match.tournament;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pitchwork.sim.settings.Division;

/**
 * What a tournament is: each of its pairs meets {@code matches} times.
 *
 * @param opponents so many of the last entrants meet only the others; with 0, all meet all
 * @param simulator the settings that differ from the defaults, as KEY=VALUE in rising order; an
 *     outside ground is one of them
 * @param duration the most simulated seconds of a match; 0 for a whole one
 * @param versions of the product and of the plugins' bundles, by name; empty if unknown
 */
public record Plan(
    List<Entrant> entrants,
    int opponents,
    Division division,
    List<String> simulator,
    double duration,
    long firstSeed,
    int matches,
    Map<String, String> versions) {
  /** The most matches in all. */
  public static final int MOST_FIXTURES = 1_000_000;

  /**
   * A team.
   *
   * @param file its setup, as the user named it
   * @param fingerprint changes when its setup does
   */
  public record Entrant(String name, String file, String fingerprint) {}

  /** Two entrants, by their places. */
  record Pair(int one, int other) {}

  public Plan {
    entrants = List.copyOf(entrants);
    simulator = List.copyOf(simulator);
    versions = new TreeMap<>(Map.copyOf(versions));
    long size = size(entrants.size(), opponents, matches);
    if (opponents < 0 || matches < 1 || size < 1 || size > MOST_FIXTURES) {
      throw new IllegalArgumentException(
          "a tournament has from 1 to " + MOST_FIXTURES + " matches");
    }
  }

  /** Returns how many matches that many entrants play in all. */
  static long size(int entrants, int opponents, int matchesAPair) {
    long pairs =
        opponents == 0 ? entrants * (entrants - 1L) / 2 : (long) (entrants - opponents) * opponents;
    return pairs * matchesAPair;
  }

  /** Returns who meets whom. */
  List<Pair> pairs() {
    var pairs = new ArrayList<Pair>();
    int teams = entrants.size() - opponents;
    for (int one = 0; one < teams; one++) {
      for (int other = opponents == 0 ? one + 1 : teams; other < entrants.size(); other++) {
        pairs.add(new Pair(one, other));
      }
    }
    return pairs;
  }

  /** Returns all matches, round by round, so that a plan with more rounds starts with the same. */
  public List<Fixture> fixtures() {
    var fixtures = new ArrayList<Fixture>();
    List<Pair> pairs = pairs();
    for (int round = 0; round < matches; round++) {
      long seed = firstSeed + round;
      for (Pair pair : pairs) {
        fixtures.add(
            round % 2 == 0
                ? new Fixture(pair.one, pair.other, seed)
                : new Fixture(pair.other, pair.one, seed));
      }
    }
    return fixtures;
  }

  /** Returns why the other plan's matches cannot count in this one, if they cannot. */
  Optional<String> differenceFrom(Plan other) {
    if (!fingerprints().equals(other.fingerprints()) || opponents != other.opponents) {
      return Optional.of("other setups or trees");
    }
    if (division != other.division || !simulator.equals(other.simulator)) {
      return Optional.of("another division or other simulator settings");
    }
    return duration == other.duration && firstSeed == other.firstSeed
        ? Optional.empty()
        : Optional.of("another duration or first seed");
  }

  /** Names a version that the other plan has in place of ours. What only one has, neither used. */
  Optional<String> otherVersionIn(Plan other) {
    return versions.keySet().stream()
        .filter(
            name ->
                other.versions.containsKey(name)
                    && !other.versions.get(name).equals(versions.get(name)))
        .findFirst()
        .map(name -> name + " " + other.versions.get(name) + ", not " + versions.get(name));
  }

  private List<String> fingerprints() {
    return entrants.stream().map(Entrant::fingerprint).toList();
  }
}
