package org.pitchwork.system.soccer;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.core.input.InputException;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.system.Stack;

class SkillsTest {
  private static final String HOLDS_BALL = "blue 1 within 0.11 of ball and ball slower than 0.3";

  @TempDir Path folder;

  @Test
  void moveToGoesRoundTheBall() {
    verify(
        drill("<MoveTo spot='1;0'/>", -1, 0)
            .ball(0, 0)
            .always("ball slower than 0.01")
            .eventually("blue 1 within 0.05 of 1 0"));
  }

  @Test
  void moveToBallGetsItFromAnySide() {
    verify(drill("<MoveToBall/>", 1, 1).ball(0, 0).eventually(HOLDS_BALL));
  }

  @Test
  void interceptCutsOffABallThatWouldPassBy() {
    verify(drill("<Intercept/>", 1, 1).ball(-2, 0, 3, 0).eventually(HOLDS_BALL));
  }

  @Test
  void interceptOvertakesABallThatRollsAway() {
    verify(
        drill("<Intercept/>", -3, 2)
            .ball(-2.5, 2, 2.2, 0)
            .eventually("blue 1 within 0.11 of ball")
            .always("ball in -3 1 3 3"));
  }

  @Test
  void receiveStopsAPassThatIsOffLine() {
    verify(drill("<Receive/>", 1, 0.25).ball(-2, 0, 4, 0).eventually(HOLDS_BALL));
  }

  @Test
  void relayPassesTheBallOnWithoutStoppingIt() {
    verify(
        drill("<Relay receiver='2' target='4;-1'/>", 2, 1)
            .ball(3, -2, -1.2, 3.9)
            .always("ball faster than 1")
            .eventually("ball within 0.25 of 4 -1"));
  }

  @Test
  void redirectScoresWithoutStoppingTheBall() {
    verify(
        drill("<Redirect target='4.5;0'/>", 2, 1)
            .ball(3, -2, -1.2, 3.9)
            .always("ball faster than 1 or goal")
            .eventually("goal by blue"));
  }

  @Test
  void shootGetsBehindTheBallAndKeepsToTheSpeedLimit() {
    verify(
        drill("<Shoot target='4.5;0' speed='8'/>", 1.5, 0.8)
            .ball(1, 1)
            .always("no foul")
            .eventually("goal by blue"));
  }

  @Test
  void chipClearsARobotAndLandsOnTheTarget() {
    verify(
        drill("<Chip target='2;0'/>", -0.5, 0)
            .robot(YELLOW, 1, 0.8, 0, 0)
            .ball(0, 0)
            .eventually(
                "the ball lands at 2;0",
                match ->
                    match.ball().height() < 0.08
                        && Math.hypot(match.ball().position().x() - 2, match.ball().position().y())
                            < 0.2));
  }

  @Test
  void dribbleCarriesTheBallToTheTarget() {
    verify(
        drill("<Dribble target='0.3;0.5'/>", 0.5, -0.5)
            .ball(0, 0)
            .always("no foul")
            .eventually("ball within 0.05 of 0.3 0.5 and " + HOLDS_BALL));
  }

  @Test
  void tackleGetsBetweenTheBallAndOurGoal() {
    verify(
        drill("<Tackle/>", 1, 1)
            .robot(YELLOW, 1, 0.1, 0, Math.PI)
            .ball(0, 0)
            .always("no foul")
            .eventually("blue 1 in -0.13 -0.05 -0.08 0.05"));
  }

  @Test
  void penaltyKeeperComesOutOnlyOnceTheBallIsInPlay() {
    verify(
        Drill.of(folder, "<KeepPenalty/>")
            .keeper(BLUE, 1)
            .robot(BLUE, 1, -4.47, 0, 0)
            .ball(1.5, 0)
            .command("prepare-penalty yellow")
            .command("at 0.2 normal-start")
            .command("at 1 ball 1.5 0 -2 0")
            .always("after 1 or blue 1 in -4.59 -0.5 -4.41 0.5")
            .eventually("blue 1 in -3.6 -0.5 -2 0.5"));
  }

  @Test
  void aPointThatIsNoneIsRefusedWithItsLine() {
    assertThatThrownBy(() -> verify(drill("<MoveTo spot='1,5'/>", 0, 0)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("drill.xml:3", "x;y in metres");
  }

  private Situation drill(String nodes, double x, double y) {
    return Drill.of(folder, nodes).robot(BLUE, 1, x, y, 0).command("force-start");
  }

  private static void verify(Situation situation) {
    situation.within(4).run(Stack.plugins()).verify();
  }
}
