package org.pitchwork.match.tournament;

/** One match to play: two entrants, by their place in the plan, and a seed. */
public record Fixture(int blue, int yellow, long seed) {
  /** Returns the name of its files, such as "match-7-1-2": the seed, and the entrants from 1. */
  public String name() {
    return "match-" + seed + "-" + (blue + 1) + "-" + (yellow + 1);
  }
}
