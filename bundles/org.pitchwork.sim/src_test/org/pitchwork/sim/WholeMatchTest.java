package org.pitchwork.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.referee.RefereeCommand.FORCE_START;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.util.LinkedHashSet;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.referee.MatchStage;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.sim.referee.Referee;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;

class WholeMatchTest {
  @Test
  void matchBetweenTeamsThatNeverMoveStillEnds() {
    var drill = new Drill(Division.B, SimSettings.clean().with(SimSettings.HALF, 25));
    for (TeamColor team : TeamColor.values()) {
      Lineup.of(Division.B, team, YELLOW).forEach(drill.sim::place);
    }
    var stages = new LinkedHashSet<MatchStage>();
    drill.sim.watch(truth -> stages.add(drill.message().stage()));
    drill.sim.referee().startMatch(BLUE);
    drill.runUntil(120, drill.sim.referee()::isMatchOver);
    assertThat(stages)
        .containsExactly(
            MatchStage.BEFORE_FIRST_HALF,
            MatchStage.FIRST_HALF,
            MatchStage.HALF_TIME,
            MatchStage.BEFORE_SECOND_HALF,
            MatchStage.SECOND_HALF,
            MatchStage.AFTER_MATCH);
    assertThat(drill.calls())
        .containsOnly("no-progress", "restart-not-taken BLUE", "restart-not-taken YELLOW");
    assertThat(drill.message().positiveHalf()).contains(BLUE);
    assertThat(drill.sim.truth().robots(BLUE)).allMatch(robot -> robot.position().x() > 0);
  }

  @Test
  void shootoutEndsWhenOneTeamCannotCatchUp() {
    var settings = SimSettings.clean().with(SimSettings.HALF, 1).with(SimSettings.SHOOTOUT, true);
    var drill = new Drill(Division.B, settings);
    Referee referee = drill.sim.referee();
    drill.sim.watch(
        truth -> {
          if (referee.phase() == Phase.PENALTY && truth.ball().position().x() > 0) {
            drill.ball(1.5, 0, -6, 0);
          }
        });
    referee.startMatch(BLUE);
    drill.runUntil(200, referee::isMatchOver);
    assertThat(drill.calls()).hasSize(6).containsOnly("goal BLUE", "penalty-failed YELLOW");
  }

  @Test
  void thirdFoulTakesARobotOffForTwoMinutesOfPlay() {
    var drill = Drill.refereed();
    Lineup.of(Division.B, BLUE, YELLOW).forEach(drill.sim::place);
    drill.give(FORCE_START);
    for (int i = 0; i < 3; i++) {
      drill.robot(BLUE, 1, -2, -2.5, 0).withBall().kicks(Kick.flat(7));
      drill.run(0.1);
      drill.ball(0, 0, 0, 0);
      drill.run(2);
    }
    assertThat(drill.calls()).endsWith("ball-too-fast BLUE", "yellow-card BLUE");
    assertThat(drill.message().blue().allowedRobots()).hasValue(5);
    drill.runUntil(10, () -> drill.sim.truth().robots(BLUE).size() == 5);
    assertThat(drill.calls()).endsWith("too-many-robots BLUE");
    assertThat(drill.sim.truth().robot(BLUE, 0)).isPresent();
    drill.runUntil(200, () -> drill.sim.truth().robots(BLUE).size() == 6);
    assertThat(300 - drill.message().stageTimeLeft().orElseThrow()).isBetween(124.0, 125.0);
  }

  @Test
  void thirdRunningYellowCardTurnsRed() {
    var drill = new Drill();
    for (int i = 0; i < 3; i++) {
      drill.sim.referee().showCard(YELLOW, false);
    }
    assertThat(drill.message().yellow().redCards()).isOne();
    assertThat(drill.message().yellow().yellowCards()).isEqualTo(2);
    assertThat(drill.message().yellow().yellowCardTimes()).hasSize(2);
    assertThat(drill.message().yellow().allowedRobots()).hasValue(3);
  }

  @Test
  void automaticRefereeWaitsAfterAStopByHand() {
    var drill = new Drill();
    drill.sim.referee().startMatch(BLUE);
    drill.give(RefereeCommand.STOP);
    drill.run(20);
    assertThat(drill.message().command()).isEqualTo(RefereeCommand.STOP);
  }
}
