package org.pitchwork.system.venue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.Robot;
import org.pitchwork.benchmarks.soccer.FaultyTeam.Fault;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.runtime.report.Order;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.settings.SimSettings;

class BrokenRobotsTest extends Staging {
  @ParameterizedTest
  @EnumSource(names = {"SWITCHED_OFF", "STALLED", "ASKEW"})
  void anotherRobotTakesTheFreeKickOfOneThatDoesNotObey(Fault fault) {
    threeRobots(fault)
        .command("free-kick blue")
        .eventually(
            "it is named",
            match -> status("robots").startsWith("robot 1 does not follow its commands"))
        .eventually(
            "2 kicks", match -> blue.role(2).equals("striker") && match.ball().speed() > 1.5)
        .always("nobody runs into it", match -> place(match, 1).distanceTo(place(match, 2)) > 0.18);
    verify(9);
  }

  @Test
  void aDeadRobotInTheCircleDoesNotKeepOthersFromTheKickOff() {
    threeRobots(Fault.SWITCHED_OFF)
        .command("prepare-kickoff blue")
        .command("at 3 normal-start")
        .eventually("ball faster than 1.5");
    verify(9);
  }

  @Test
  void aRobotThatRecoversPlaysAgain() {
    threeRobots(Fault.STALLED)
        .command("stop")
        .at(
            3,
            match -> {
              assertThat(blue.role(1)).isEqualTo("not obeying");
              blue.faults.clear();
            })
        .atEnd(
            "it has a role",
            match ->
                status("robots").isEmpty()
                    && !blue.role(1).equals("not obeying")
                    && !blue.role(1).isEmpty());
    verify(5.5);
  }

  @Test
  void whenNoRobotObeysAllKeepTheirRolesAndTheRadioIsBlamed() {
    blue.faults.put(2, Fault.SWITCHED_OFF);
    blue.faults.put(1, Fault.SWITCHED_OFF);
    situation
        .robot(BLUE, 1, -1, 0, 0)
        .robot(BLUE, 2, -1, 2, 0)
        .command("force-start")
        .atEnd("one still makes for the ball", match -> blue.role(1).equals("striker"));
    verify(4);
    assertThat(status("robots")).startsWith("no robot follows its commands; check the radio");
  }

  @ParameterizedTest
  @CsvSource({"0.0", "-0.4"})
  void aRobotThatIsBlockedOrPushedIsNotTakenForDead(double drift) {
    setup = Setup.parse("rules = 'none'\navoidance.use = 'none'", plugins);
    // Both are put back in each frame, as by an opponent that is the stronger.
    situation
        .robot(BLUE, 0, -4.2, 0, 0)
        .robot(BLUE, 1, 0, 0, 0)
        .ball(3, 2)
        .command("force-start")
        .at(0, match -> blue.loop().takeOver(1, Intent.drive(Twist.of(1, 0, 0)).contesting()))
        .always(
            "it is trusted",
            match -> {
              double x = drift * elapsed(match);
              match.simulator().place(new Robot(BLUE, 1, Pose.of(x, 0, 0), Twist.of(drift, 0, 0)));
              match
                  .simulator()
                  .place(new Robot(YELLOW, 1, Pose.of(x + 0.21, 0, 0), Twist.of(drift, 0, 0)));
              return status("robots").isEmpty();
            })
        .eventually(
            "it does push",
            match ->
                elapsed(match) > 3.5
                    && blue.report().commands().get(1).velocity().linear().x() > 0.15);
    verify(4);
  }

  @ParameterizedTest
  @CsvSource({"DEAD_KICKER, 0", "DEAD_KICKER, 1", "EMPTY_KICKER, 0"})
  void aRobotThatCannotKickLeavesTheBallToAnother(Fault fault, double lostReplies) {
    threeRobots(fault)
        .simulator(Settings.defaults().with(SimSettings.LOST_REPLIES, lostReplies))
        .command(fault == Fault.EMPTY_KICKER ? "stop" : "force-start")
        .eventually("it is named", match -> status("robots").equals("robot 1 does not kick"))
        .eventually(
            "it has other work",
            match ->
                blue.role(2).equals("striker")
                    && blue.has(1, Handicap.NO_KICKER)
                    && !blue.role(1).isEmpty());
    verify(8);
  }

  @Test
  void aKickerThatChargesAgainIsTrustedAgain() {
    threeRobots(Fault.EMPTY_KICKER)
        .command("stop")
        .at(
            6.5,
            match -> {
              assertThat(blue.has(1, Handicap.NO_KICKER)).isTrue();
              blue.faults.clear();
            })
        .atEnd("it is sound", match -> status("robots").isEmpty());
    verify(7);
  }

  @Test
  void aRobotWithoutADribblerLeavesThePlacementToAnother() {
    threeRobots(Fault.DEAD_DRIBBLER)
        .robot(BLUE, 1, -0.5, 2.6, 1.57)
        .ball(0, 3.25)
        .command("ball-placement blue 0 2")
        .eventually(
            "it is named", match -> status("robots").equals("robot 1 does not hold the ball"))
        .eventually("placement-succeeded by blue");
    verify(25);
  }

  @Test
  void aBenchedRobotGetsOnlyStopsUntilItMayPlay() {
    situation
        .robot(BLUE, 0, -4.2, 0, 0)
        .robot(BLUE, 1, -0.3, 0, 0)
        .robot(BLUE, 2, -2, 2, 0)
        .prepare(match -> blue.loop().tell(new Order.Bench(1, true)))
        .command("stop")
        .at(
            1,
            match -> {
              assertThat(status("robots")).isEqualTo("robot 1 is benched");
              assertThat(blue.report().commands()).contains(RobotCommand.stop(1));
              assertThat(blue.role(2)).isEqualTo("striker");
              blue.loop().tell(new Order.Bench(1, false));
            })
        .always("after 1 or blue 1 within 0.01 of -0.3 0")
        .eventually("blue 1 faster than 0.3");
    verify(2);
  }

  private Situation threeRobots(Fault ofTheNearest) {
    blue.faults.put(1, ofTheNearest);
    return situation
        .robot(BLUE, 0, -4.2, 0, 0)
        .robot(BLUE, 1, -0.45, 0.1, 0)
        .robot(BLUE, 2, -2, 1, 0);
  }
}
