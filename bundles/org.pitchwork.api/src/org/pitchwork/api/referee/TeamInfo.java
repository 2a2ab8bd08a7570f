package org.pitchwork.api.referee;

import java.util.List;
import java.util.OptionalInt;

/**
 * The referee's record of one team.
 *
 * @param keeper the keeper's id
 * @param yellowCardTimes seconds left of each running yellow card
 * @param allowedRobots how many may be on the field, if the referee says
 */
public record TeamInfo(
    String name,
    int score,
    int keeper,
    int redCards,
    int yellowCards,
    List<Double> yellowCardTimes,
    int fouls,
    OptionalInt allowedRobots) {
  /** A team without goals or cards, whose keeper is robot 0. */
  public static final TeamInfo BLANK =
      new TeamInfo("", 0, 0, 0, 0, List.of(), 0, OptionalInt.empty());

  public TeamInfo {
    yellowCardTimes = List.copyOf(yellowCardTimes);
  }
}
