package org.pitchwork.system.venue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.api.world.TeamColor.BLUE;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;
import org.pitchwork.sim.settings.Division;

/** Division A's room behind the goal line. The controller counts a robot whose x is above -6.39. */
class ParkingTest extends Staging {
  private static final int SPARE = 14;

  @BeforeEach
  void playDivisionA() {
    situation.division(Division.A);
  }

  @Test
  void aSpareStaysParkedUntilARobotIsTakenOut() {
    situation
        .lineup(BLUE)
        .robot(BLUE, SPARE, -6.49, 1.3, 0)
        .command("stop")
        .command("at 1 remove blue 4")
        .always(
            "before that it has no role",
            match ->
                elapsed(match) > 3
                    || (blue.role(SPARE).isEmpty()
                        && place(match, SPARE).distanceTo(new Vec2(-6.49, 1.3)) < 0.01))
        .always(
            "nobody leaves",
            match ->
                blue.report().intents().values().stream()
                    .noneMatch(it -> it.role().equals("substitute")))
        .eventually("it comes on", match -> place(match, SPARE).x() > -6);
    verify(7);
  }

  @Test
  void aSpareStaysParkedInAShortTeamAndInAPenalty() {
    situation
        .robot(BLUE, 0, -5.7, 0, 0)
        .robot(BLUE, SPARE, -6.49, -3, 0)
        .ball(2, 0)
        .command("prepare-penalty yellow")
        .always("blue 14 within 0.01 of -6.49 -3");
    verify(3);
  }

  @Test
  void cardedRobotsParkBesideTheSpareInTime() {
    situation
        .lineup(BLUE)
        .robot(BLUE, SPARE, -6.49, 2.4, 0)
        .ball(3, 0)
        .command("stop")
        .command("yellow-card blue")
        .command("red-card blue")
        .always("blue 14 within 0.02 of -6.49 2.4")
        .atEnd("nine are counted", match -> counted(match) == 9)
        .atEnd("blue 0 in -6 -1 -4.2 1")
        .atEnd("the rest have no role", match -> blue.report().intents().size() == 9);
    verify(7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stop", "ball-placement blue -5 3"})
  void aParkedRobotMakesWayForTheBallWithoutComingOn(String command) {
    situation
        .robot(BLUE, 0, -5.7, 0, 0)
        .robot(BLUE, SPARE, -6.49, 3, 0)
        .ball(-6.25, 3.2)
        .command(command)
        .always("it stays parked", match -> place(match, SPARE).x() < -6.39)
        .eventually("not blue 14 within 0.6 of -6.25 3.2");
    verify(3);
  }

  @Test
  void aPlacerGoesRoundTheGoalAndIsNotParkedForFetchingTheBall() {
    situation
        .robot(BLUE, 1, -6.35, -1.4, 1.57)
        .ball(-6.56, 1.5)
        .command("ball-placement blue -5.8 2.5")
        .always("it plays", match -> !blue.has(1, Handicap.PARKED))
        .eventually("placement-succeeded by blue");
    verify(25);
  }

  @Test
  void onlyDivisionAHasTheArea() {
    assertThat(Field.DIVISION_B.ourSubstitutionArea()).isEmpty();
    assertThat(Field.DIVISION_A.ourSubstitutionArea().orElseThrow().maxX())
        .isCloseTo(-6.3, within(1e-9));
  }

  private static long counted(Match match) {
    return match.truth().robots().stream().filter(robot -> robot.position().x() > -6.39).count();
  }
}
