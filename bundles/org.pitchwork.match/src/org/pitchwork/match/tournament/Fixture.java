package org.pitchwork.match.tournament;

/** One match to play: two entrants, by their place in the plan, and a seed. */
public record Fixture(int blue, int yellow, long seed) {}
