package org.pitchwork.system.soccer;

import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.system.Stack;

/** Trees that know nothing of the rules, judged by the simulator's referee. */
class RulesTest {
  private static final String SHOOT = "<Shoot target='4.5;0'/>";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "halt",
        "stop",
        "timeout blue",
        "free-kick yellow",
        "prepare-kickoff yellow",
        "prepare-penalty yellow",
        "ball-placement yellow -2 0"
      })
  void aRobotThatWantsToShootKeepsAway(String command) {
    verify(
        rogue(SHOOT, -1, 0.1)
            .command(command)
            .always("ball slower than 0.01")
            .atEnd("not blue within 0.59 of ball")
            .within(3));
  }

  @Test
  void ourKickOffWaitsForTheWhistle() {
    verify(
        rogue(SHOOT, -0.6, 0)
            .command("prepare-kickoff blue")
            .command("at 2 normal-start")
            .always("after 2 or ball slower than 0.01")
            .eventually("goal by blue"));
  }

  @Test
  void aRobotIsBroughtBackToItsHalfForAKickOff() {
    verify(
        rogue("<MoveTo spot='2;1'/>", 2, 1)
            .command("prepare-kickoff yellow")
            .atEnd("blue 1 in -1 0 -0.09 2")
            .within(3));
  }

  @Test
  void theTakerOfAFreeKickWaitsUntilAnotherRobotHasTouchedTheBall() {
    verify(
        rogue("<Shoot target='4.5;0' speed='1.8'/>", -0.4, 0)
            .command("free-kick blue")
            .robot(YELLOW, 1, 1.4, 0, 0)
            .always("no double-touch")
            .eventually("after 1.5 and blue 1 within 0.11 of ball"));
  }

  @Test
  void aLongDribbleIsBrokenUp() {
    verify(
        rogue("<Dribble target='2.5;0'/>", -0.3, 0)
            .command("force-start")
            .eventually("ball in 2 -1 3 1"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-4, 4})
  void aBallInADefenseAreaIsLeftAlone(double x) {
    verify(
        rogue("<MoveToBall/>", x / 2, 0)
            .ball(x, 0)
            .command("force-start")
            .always("ball slower than 0.01")
            .within(2.5));
  }

  @Test
  void anOpponentWithTheBallIsNeitherRammedNorPushed() {
    verify(
        rogue("<Shoot target='4.5;0' speed='0'/>", -3, 0)
            .robot(YELLOW, 1, 0.1, 0, Math.PI)
            .command("force-start")
            .atEnd("yellow 1 within 0.2 of 0.1 0")
            .within(4));
  }

  private Situation rogue(String nodes, double x, double y) {
    return Drill.of(folder, nodes)
        .robot(BLUE, 1, x, y, 0)
        .always("no foul by blue and no breach by blue");
  }

  private static void verify(Situation situation) {
    situation.run(Stack.plugins()).verify();
  }
}
