package org.pitchwork.sim;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.referee.RefereeCommand.FORCE_START;
import static org.pitchwork.api.referee.RefereeCommand.HALT;
import static org.pitchwork.api.referee.RefereeCommand.Kind.FREE_KICK;
import static org.pitchwork.api.referee.RefereeCommand.Kind.PREPARE_PENALTY;
import static org.pitchwork.api.referee.RefereeCommand.STOP;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;

/** Provokes each offence, and where there is a limit, first stays just within it. */
class FoulsTest {
  private final Drill drill = Drill.refereed();

  @BeforeEach
  void play() {
    drill.give(FORCE_START);
  }

  @Test
  void ballTooFast() {
    drill.robot(BLUE, 1, -3, 2, 0).withBall().kicks(Kick.flat(6.4));
    drill.run(0.3);
    assertThat(drill.calls()).isEmpty();
    drill.robot(BLUE, 1, -3, 2, 0).withBall().kicks(Kick.chipped(6.7));
    drill.run(0.3);
    assertPlayGoesOnAfter("ball-too-fast BLUE");
  }

  @Test
  void crashIsTheFasterRobotsFault() {
    drill.robot(YELLOW, 1, 1, 1, PI);
    drill.robot(BLUE, 1, 0, 1, 0).drives(1.4, 0, 0);
    drill.run(0.8);
    assertThat(drill.calls()).isEmpty();
    drill.robot(YELLOW, 1, 1, 2, PI);
    drill.robot(BLUE, 1, 0, 2, 0).drives(1.7, 0, 0);
    drill.runUntilCall(1);
    assertPlayGoesOnAfter("crash BLUE");
  }

  @Test
  void crashAtLikeSpeedsIsTheFaultOfBoth() {
    drill.robot(BLUE, 1, -1, 1, 0).drives(1, 0, 0);
    drill.robot(YELLOW, 1, 1, 1, PI).drives(1.2, 0, 0);
    drill.runUntilCall(2);
    assertThat(drill.calls()).containsExactly("crash BLUE", "crash YELLOW");
  }

  @Test
  void attackerTouchesTheBallPartlyInTheDefenseArea() {
    drill.robot(BLUE, 1, 3.40, 0, PI / 2).withBall().dribbles();
    drill.run(0.5);
    assertThat(drill.calls()).isEmpty();
    drill.robot(BLUE, 1, 3.42, 0, PI / 2).withBall().dribbles();
    drill.run(1);
    assertPlayGoesOnAfter("attacker-in-defense-area BLUE");
  }

  @Test
  void defenderTouchesTheBallWhollyInTheDefenseArea() {
    drill.robot(BLUE, 0, -4, 0.5, 0).withBall().dribbles();
    drill.run(0.5);
    drill.robot(BLUE, 1, -3.58, 0, 0).withBall().dribbles();
    drill.run(0.5);
    assertThat(drill.calls()).isEmpty();
    drill.robot(BLUE, 1, -3.6, 0, 0).withBall().dribbles();
    drill.run(0.5);
    assertThat(drill.calls()).containsExactly("defender-in-defense-area BLUE");
    drill.awaitWhistle();
    assertThat(drill.message().next()).contains(RefereeCommand.of(PREPARE_PENALTY, YELLOW));
    assertThat(drill.message().designatedPosition()).contains(new Vec2(1.5, 0));
    assertThat(drill.message().blue().fouls()).isZero();
  }

  @Test
  void dribblingTooFar() {
    drill.robot(BLUE, 1, 0, 1, 0).withBall().dribbles().drives(1, 0, 0);
    drill.runUntilCall(2);
    assertThat(drill.ball().position().x() - Drill.SEAT).isBetween(1.0, 1.05);
    assertFreeKickAfter("dribbled-too-far BLUE", YELLOW);
    assertThat(drill.message().designatedPosition().orElseThrow().x()).isLessThan(0.11);
  }

  @Test
  void lettingTheBallGoStartsANewDribble() {
    Drill.Puppet robot = drill.robot(BLUE, 1, -3, 1, 0).withBall().kicks(Kick.flat(1.3));
    robot.drives(0.8, 0, 0);
    drill.run(5);
    assertThat(drill.ball().position().x()).isPositive();
    assertThat(drill.calls()).isEmpty();
  }

  @Test
  void pushing() {
    drill.robot(BLUE, 1, 0, 1, PI / 2);
    drill.robot(YELLOW, 1, 0.3, 1, PI).drives(1, 0, 0);
    drill.runUntilCall(3);
    assertFreeKickAfter("pushing YELLOW", BLUE);
  }

  @Test
  void pushingThroughTheBall() {
    drill.robot(BLUE, 1, 0, 1, 0).withBall().dribbles().drives(1, 0, 0);
    drill.robot(YELLOW, 1, 2 * Drill.SEAT, 1, PI).dribbles().drives(-0.5, 0, 0);
    drill.runUntilCall(3);
    assertFreeKickAfter("pushing BLUE", YELLOW);
  }

  @Test
  void wallingTheBallIn() {
    drill.robot(BLUE, 1, 0.18, 0, PI);
    drill.robot(BLUE, 2, -0.09, 0.156, 0);
    drill.run(3);
    assertThat(drill.calls()).isEmpty();
    drill.robot(BLUE, 3, -0.09, -0.156, 0);
    drill.runUntilCall(3);
    assertFreeKickAfter("ball-holding BLUE", YELLOW);
  }

  @Test
  void chippingTheBallOverTheWall() {
    drill.robot(BLUE, 1, 0, 2.5, PI / 2).withBall().kicks(Kick.chipped(4));
    drill.run(0.8);
    assertThat(drill.calls()).containsExactly("out-over-touch-line BLUE", "boundary-crossing BLUE");
    drill.runUntil(10, () -> drill.message().command().kind() == FREE_KICK);
    assertThat(drill.ball().position().y()).isEqualTo(2.8);
  }

  @Test
  void chipThatGlancesOffARobotIsTheKickersCrossing() {
    drill.robot(BLUE, 1, 0, 2.55, PI / 2).withBall().kicks(Kick.chipped(4));
    drill.robot(YELLOW, 1, 0.105, 2.8, 0);
    drill.run(0.8);

    assertThat(drill.calls())
        .containsExactly("out-over-touch-line YELLOW", "boundary-crossing BLUE");
    assertThat(drill.message().next()).contains(RefereeCommand.of(FREE_KICK, YELLOW));
  }

  @Test
  void defenderWhoTakesTheFreeKickAwayMakesNoDoubleTouch() {
    drill.robot(YELLOW, 1, 0, 1, 0).withBall().dribbles().drives(0.5, 0, 0);
    drill.give(RefereeCommand.of(FREE_KICK, BLUE));
    drill.run(1);

    assertThat(drill.ball().position().x()).isGreaterThan(0.4);
    assertThat(drill.calls()).isEmpty();
  }

  @Test
  void kickingOffEarlyIsAFoulAndPlayNeverStartsWithAMovingBall() {
    drill.ball(0, 0, 0, 0);
    drill.give(RefereeCommand.of(RefereeCommand.Kind.PREPARE_KICKOFF, BLUE));
    Drill.Puppet kicker = drill.robot(BLUE, 1, -0.2, 0, 0).kicks(Kick.flat(1)).drives(0.3, 0, 0);
    drill.runUntilCall(1);
    assertThat(drill.calls()).containsExactly("touched-before-start BLUE");

    // It goes for the ball again whenever that is put back.
    drill.runUntil(
        15,
        () -> {
          Vec2 way = kicker.ballInOwnFrame().withLength(0.6);
          kicker.drives(way.x(), way.y(), 0);
          return drill.message().command().equals(RefereeCommand.NORMAL_START);
        });

    assertThat(drill.ball().speed()).isLessThan(0.02);
    assertThat(drill.ball().position().length()).isLessThan(0.15);
  }

  @Test
  void foulInAStoppageHandsTheFreeKickOver() {
    drill.robot(BLUE, 1, 1, 2, PI / 2).withBall().kicks(Kick.flat(4));
    drill.robot(YELLOW, 1, -3.3, 0, 0);
    drill.runUntil(2, () -> drill.message().command().equals(STOP));
    assertThat(drill.message().next()).contains(RefereeCommand.of(FREE_KICK, YELLOW));
    drill.ball(1.1, 2.8, 0, 0);

    drill.runUntilCall(2.1);

    assertThat(drill.calls()).endsWith("too-near-defense-area YELLOW");
    assertThat(drill.message().next()).contains(RefereeCommand.of(FREE_KICK, BLUE));
  }

  @Test
  void keeperHoldsTheBall() {
    drill.robot(YELLOW, 0, 4.2, 0, PI).withBall().dribbles();
    drill.runUntilCall(11);
    assertThat(drill.sim.clock().now()).isBetween(10.0, 10.1);
    assertFreeKickAfter("keeper-held-ball YELLOW", BLUE);
    assertThat(drill.message().designatedPosition().orElseThrow().x()).isEqualTo(2.5);
  }

  @Test
  void doubleTouch() {
    drill.robot(BLUE, 1, 0, 1, 0).withBall().kicks(Kick.flat(0.8)).drives(0.6, 0, 0);
    drill.give(RefereeCommand.of(FREE_KICK, BLUE));
    drill.runUntilCall(3);
    assertFreeKickAfter("double-touch BLUE", YELLOW);
    assertThat(drill.message().blue().fouls()).isZero();
  }

  @Test
  void kickerMayPlayTheBallAgainAfterAnotherRobot() {
    drill.robot(BLUE, 1, 0, 1, 0).withBall().kicks(Kick.flat(2));
    drill.robot(BLUE, 2, 1, 1, PI).kicks(Kick.flat(2));
    drill.give(RefereeCommand.of(FREE_KICK, BLUE));
    drill.run(3);
    assertThat(drill.ball().speed()).isGreaterThan(1);
    assertThat(drill.calls()).isEmpty();
  }

  @Test
  void defenderTooNearAKickRestartsItsTimer() {
    drill.robot(YELLOW, 1, 0.6, 0, PI);
    drill.robot(BLUE, 1, -0.2, 0, 0);
    drill.give(RefereeCommand.of(FREE_KICK, BLUE));
    drill.run(0.5);
    assertThat(drill.calls()).isEmpty();
    drill.robot(YELLOW, 1, 0.58, 0, PI);
    drill.runUntilCall(1);
    assertThat(drill.calls()).containsExactly("too-near-kick YELLOW");
    assertThat(drill.message().actionTimeLeft().orElseThrow()).isGreaterThan(9.9);
  }

  @Test
  void attackerTooNearTheDefenseAreaInAFreeKick() {
    drill.robot(BLUE, 1, 3.2, 0, 0);
    drill.give(RefereeCommand.of(FREE_KICK, BLUE));
    drill.run(3);
    assertThat(drill.calls()).isEmpty();
    drill.robot(BLUE, 1, 3.22, 0, 0);
    drill.runUntilCall(1);
    assertFreeKickAfter("too-near-defense-area BLUE", YELLOW);
  }

  @Test
  void tooFastInStopCountsOnceAfterTheGraceTime() {
    drill.robot(BLUE, 1, -2, 1, 0).drives(1.6, 0, 3);
    drill.robot(YELLOW, 1, 2, -2, 0).drives(1.4, 0, 3);
    drill.give(STOP);
    drill.run(1.9);
    assertThat(drill.calls()).isEmpty();
    drill.run(5);
    assertThat(drill.calls()).containsExactly("too-fast-in-stop BLUE");
  }

  @Test
  void tooNearTheBallInStop() {
    drill.robot(BLUE, 1, 0.58, 0, 0);
    drill.robot(YELLOW, 1, -0.6, 0, 0);
    drill.give(STOP);
    drill.run(3);
    assertThat(drill.calls()).containsExactly("too-near-ball-in-stop BLUE");
  }

  @Test
  void movingInHalt() {
    drill.robot(BLUE, 1, -2, 1, 0).drives(0, 0, 1);
    Drill.Puppet braking = drill.robot(YELLOW, 1, -2, -2, 0).drives(2, 0, 0);
    drill.give(HALT);
    drill.run(1.5);
    braking.drives(0, 0, 0);
    drill.run(3);
    assertThat(drill.calls()).containsExactly("moved-in-halt BLUE");
  }

  @Test
  void interferingWithAPlacementIsOneFoulAndAddsTime() {
    drill.robot(BLUE, 1, -0.3, 0, 0);
    drill.robot(YELLOW, 1, 1, 0.58, 0);
    drill.sim.referee().orderPlacement(BLUE, new Vec2(2, 0), FORCE_START);
    drill.run(5);
    assertThat(drill.calls()).containsExactly("placement-interference YELLOW");
    assertThat(drill.message().actionTimeLeft().orElseThrow()).isBetween(44.9, 45.1);
  }

  private void assertPlayGoesOnAfter(String call) {
    assertThat(drill.calls()).containsExactly(call);
    assertThat(drill.message().command()).isEqualTo(FORCE_START);
    assertThat(drill.message().blue().fouls()).isOne();
  }

  private void assertFreeKickAfter(String call, TeamColor team) {
    assertThat(drill.calls()).containsExactly(call);
    drill.awaitWhistle();
    assertThat(drill.message().command()).isEqualTo(STOP);
    assertThat(drill.message().next()).contains(RefereeCommand.of(FREE_KICK, team));
  }
}
