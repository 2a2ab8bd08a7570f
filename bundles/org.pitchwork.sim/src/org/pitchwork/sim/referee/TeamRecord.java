package org.pitchwork.sim.referee;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pitchwork.api.referee.TeamInfo;

/** What the referee has noted about one team. */
final class TeamRecord {
  private static final int FOULS_A_CARD = 3;
  private static final int MOST_RUNNING_CARDS = 2;
  private static final double CARD_SECONDS = 120;
  private static final int MOST_PLACEMENT_FAILURES = 5;

  private final int fullStrength;
  private final List<Double> runningCards = new ArrayList<>();
  String name;
  int score;
  int keeper;
  int placementFailures;
  private int fouls;
  private int yellowCards;
  private int redCards;

  TeamRecord(String name, int fullStrength) {
    this.name = name;
    this.fullStrength = fullStrength;
  }

  /** Counts a foul, and tells whether it earns a card. */
  boolean foul() {
    return ++fouls % FOULS_A_CARD == 0;
  }

  /** Books a yellow card, and returns the red one that it becomes if two are running. */
  Optional<Call.Kind> yellowCard() {
    yellowCards++;
    if (runningCards.size() >= MOST_RUNNING_CARDS) {
      return Optional.of(Call.Kind.RED_CARD);
    }
    runningCards.add(CARD_SECONDS);
    return Optional.empty();
  }

  void redCard() {
    redCards++;
  }

  /** Runs the cards down by seconds of play. */
  void play(double seconds) {
    runningCards.replaceAll(left -> left - seconds);
    runningCards.removeIf(left -> left <= 0);
  }

  boolean isCarded() {
    return allowedRobots() < fullStrength;
  }

  int allowedRobots() {
    return Math.max(0, fullStrength - runningCards.size() - redCards);
  }

  boolean mayPlace() {
    return placementFailures < MOST_PLACEMENT_FAILURES;
  }

  TeamInfo info() {
    return new TeamInfo(
        name,
        score,
        keeper,
        redCards,
        yellowCards,
        runningCards,
        fouls,
        OptionalInt.of(allowedRobots()));
  }
}
