package org.pitchwork.sim.referee;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.pitchwork.api.referee.TeamInfo;

/** What the referee has noted about one team. */
final class TeamRecord {
  private static final int FOULS_A_CARD = 3;
  private static final int MOST_RUNNING_CARDS = 2;
  private static final double CARD_SECONDS = 120;
  private static final int MOST_PLACEMENT_FAILURES = 5;

  private static final int SUBSTITUTIONS_A_HALF = 5;

  private final int fullStrength;
  private final List<Double> runningCards = new ArrayList<>();
  String name;
  int score;
  int keeper;
  int placementFailures;
  boolean wantsSubstitution;
  int substitutionsLeft = SUBSTITUTIONS_A_HALF;
  double substitutionTimeLeft;

  /** Whether it would rather play on when the opponent has too many robots. */
  boolean takesAdvantage;

  /** The limit that someone else's referee has set. */
  OptionalInt statedRobots = OptionalInt.empty();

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

  /** Returns the card that a yellow one is: red, if two are running. */
  Call.Kind nextCard() {
    return runningCards.size() >= MOST_RUNNING_CARDS ? Call.Kind.RED_CARD : Call.Kind.YELLOW_CARD;
  }

  void beginHalf() {
    placementFailures = 0;
    substitutionsLeft = SUBSTITUTIONS_A_HALF;
  }

  void yellowCard() {
    yellowCards++;
    runningCards.add(CARD_SECONDS);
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
    return statedRobots.orElse(Math.max(0, fullStrength - runningCards.size() - redCards));
  }

  boolean mayPlace() {
    return placementFailures < MOST_PLACEMENT_FAILURES;
  }

  Bulletin.Standing standing() {
    return new Bulletin.Standing(
        placementFailures, mayPlace(), wantsSubstitution, substitutionsLeft, substitutionTimeLeft);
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
