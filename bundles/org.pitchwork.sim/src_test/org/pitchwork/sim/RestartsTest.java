package org.pitchwork.sim;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.referee.RefereeCommand.FORCE_START;
import static org.pitchwork.api.referee.RefereeCommand.Kind.BALL_PLACEMENT;
import static org.pitchwork.api.referee.RefereeCommand.Kind.FREE_KICK;
import static org.pitchwork.api.referee.RefereeCommand.Kind.PREPARE_KICKOFF;
import static org.pitchwork.api.referee.RefereeCommand.Kind.PREPARE_PENALTY;
import static org.pitchwork.api.referee.RefereeCommand.NORMAL_START;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;

class RestartsTest {
  private Drill drill = Drill.refereed();

  @BeforeEach
  void play() {
    drill.give(FORCE_START);
  }

  @Test
  void goalLeadsToTheOtherTeamsKickoff() {
    shoot(2, 0, 0, Kick.flat(6));
    assertRestart("goal BLUE", PREPARE_KICKOFF, YELLOW, 0, 0);
    assertThat(drill.message().blue().score()).isOne();
    drill.runUntil(20, () -> drill.message().command().equals(NORMAL_START));
    assertThat(drill.ball().position()).isEqualTo(Vec2.ZERO);
  }

  @Test
  void ownGoalCountsForTheOthers() {
    shoot(-2, 0, PI, Kick.flat(6));
    assertRestart("goal YELLOW", PREPARE_KICKOFF, BLUE, 0, 0);
  }

  @Test
  void chippedGoalIsInvalid() {
    shoot(2, 0.1, 0, Kick.chipped(3.5));
    assertRestart("invalid-goal BLUE", FREE_KICK, YELLOW, 3.5, 2.8);
    assertThat(drill.message().blue().score()).isZero();
  }

  @Test
  void goalJustAfterAFoulIsInvalid() {
    shoot(2, 0, 0, Kick.flat(7));
    drill.runUntilCall(2);
    assertThat(drill.calls()).containsExactly("ball-too-fast BLUE", "invalid-goal BLUE");
  }

  @Test
  void goalWithTooManyRobotsIsInvalid() {
    for (int id = 2; id < 8; id++) {
      drill.robot(BLUE, id, -2, id - 4.5, 0);
    }
    shoot(2, 0.1, 0, Kick.flat(6));
    assertRestart("invalid-goal BLUE", FREE_KICK, YELLOW, 3.5, 2.8);
  }

  @Test
  void ballThatLiesNearItsSpotIsNotPlaced() {
    drill.robot(YELLOW, 1, -3, -2, 0);
    shoot(4, 2, PI / 2, Kick.flat(6));
    drill.sim.remove(BLUE, 1);
    drill.ball(4, 1.95, 0, 0);
    drill.runUntil(3, () -> drill.message().command().kind() == FREE_KICK);
    assertThat(drill.ball().position()).isEqualTo(new Vec2(4, 1.95));
  }

  @Test
  void ballPutInTheGoalByHandIsNoGoal() {
    drill.run(0.1);
    drill.ball(4.6, 0, 0, 0);
    drill.run(1);
    assertThat(drill.calls()).isEmpty();
  }

  @Test
  void throwIn() {
    shoot(1, 2, PI / 2, Kick.flat(6));
    assertRestart("out-over-touch-line BLUE", FREE_KICK, YELLOW, 1, 2.8);
  }

  @Test
  void goalKick() {
    shoot(2, -2, 0, Kick.flat(4));
    assertRestart("out-over-goal-line BLUE", FREE_KICK, YELLOW, 3.5, -2.8);
  }

  @Test
  void corner() {
    shoot(-2, -2, PI, Kick.flat(4));
    assertRestart("out-over-goal-line BLUE", FREE_KICK, YELLOW, -4.3, -2.8);
  }

  @Test
  void kickFromTheOwnHalfIsAimlessInDivisionBOnly() {
    shoot(-1, 2, 0, Kick.flat(5));
    assertRestart("aimless-kick BLUE", FREE_KICK, YELLOW, -1 + Drill.SEAT, 2);
    playDivisionA();
    shoot(-1, 2, 0, Kick.flat(5));
    assertRestart("out-over-goal-line BLUE", FREE_KICK, YELLOW, 5, 4.3);
  }

  @Test
  void stillBallLeadsToAForcedStart() {
    drill.runUntilCall(10.1);
    assertThat(drill.calls()).containsExactly("no-progress");
    drill.runUntil(5, () -> drill.message().command().equals(FORCE_START));
  }

  @Test
  void placementSucceedsOnceTheRobotHasBackedOff() {
    Drill.Puppet placer = drill.robot(BLUE, 1, 1, 1, 0).withBall();
    var kick = RefereeCommand.of(FREE_KICK, BLUE);
    drill.sim.referee().orderPlacement(BLUE, new Vec2(1.2, 1), kick);
    drill.run(3);
    assertThat(drill.calls()).isEmpty();
    placer.drives(-0.2, 0, 0);
    drill.runUntilCall(1);
    assertThat(drill.calls()).containsExactly("placement-succeeded BLUE");
    drill.awaitWhistle();
    assertThat(drill.message().command()).isEqualTo(RefereeCommand.STOP);
    drill.run(0.05);
    assertThat(drill.message().command()).isEqualTo(kick);
  }

  @Test
  void refereePutsTheBallBackWhenNeitherTeamDoes() {
    drill.robot(YELLOW, 1, -3, -2, 0);
    shoot(2, -2, 0, Kick.flat(4));
    drill.runUntil(2, () -> drill.message().command().kind() == BALL_PLACEMENT);
    drill.runUntil(25, () -> drill.message().command().kind() == FREE_KICK);
    assertThat(drill.calls()).endsWith("placement-failed YELLOW", "placement-failed BLUE");
    assertThat(drill.message().command().team()).contains(YELLOW);
    assertThat(drill.ball().position()).isEqualTo(new Vec2(3.5, -2.8));
  }

  @Test
  void failedPlacementHandsTheKickOverInDivisionA() {
    playDivisionA();
    drill.robot(YELLOW, 1, -3, -2, 0);
    shoot(3, -2, 0, Kick.flat(4));
    drill.runUntil(
        12, () -> drill.message().command().equals(RefereeCommand.of(BALL_PLACEMENT, BLUE)));
    assertThat(drill.message().next()).contains(RefereeCommand.of(FREE_KICK, BLUE));
  }

  @Test
  void penaltyIsScored() {
    penalty(0.4).kicks(Kick.flat(6));
    drill.runUntilCall(3);
    assertRestart("goal BLUE", PREPARE_KICKOFF, YELLOW, 0, 0);
  }

  @Test
  void penaltyIsSaved() {
    penalty(0).kicks(Kick.flat(6));
    drill.runUntilCall(3);
    assertRestart("penalty-failed BLUE", FREE_KICK, YELLOW, 3.5, 2.8);
  }

  @Test
  void penaltyFailsWhenTheBallGoesBack() {
    penalty(0).dribbles().drives(-0.3, 0, 0);
    drill.runUntilCall(1);
    assertThat(drill.calls()).containsExactly("penalty-failed BLUE");
  }

  @Test
  void defendersFoulInAPenaltyIsAGoal() {
    penalty(0);
    drill.robot(YELLOW, 1, -3, 0, 0).drives(2, 0, 0);
    drill.runUntilCall(2);
    assertThat(drill.calls()).containsExactly("crash YELLOW", "goal BLUE");
  }

  private Drill.Puppet penalty(double keeperY) {
    drill.robot(YELLOW, 0, 4.45, keeperY, PI);
    Drill.Puppet taker = drill.robot(BLUE, 1, -1.5 - Drill.SEAT, 0, 0).withBall();
    drill.give(RefereeCommand.of(PREPARE_PENALTY, BLUE));
    drill.runUntil(2.1, () -> drill.message().command().equals(NORMAL_START));
    return taker;
  }

  private void playDivisionA() {
    drill = new Drill(Division.A, SimSettings.clean());
    drill.sim.referee().setAutomatic(true);
    play();
  }

  private void shoot(double x, double y, double heading, Kick kick) {
    drill.robot(BLUE, 1, x, y, heading).withBall().kicks(kick);
    drill.runUntilCall(5);
  }

  private void assertRestart(
      String call, RefereeCommand.Kind kind, TeamColor team, double x, double y) {
    assertThat(drill.calls()).containsExactly(call);
    drill.awaitWhistle();
    assertThat(drill.message().command()).isEqualTo(RefereeCommand.STOP);
    assertThat(drill.message().next()).contains(RefereeCommand.of(kind, team));
    Vec2 spot = drill.message().designatedPosition().orElseThrow();
    assertThat(spot.distanceTo(new Vec2(x, y))).as(spot.toString()).isLessThan(0.01);
  }
}
