package org.pitchwork.sim;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import org.junit.jupiter.api.Test;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.world.Ball;
import org.pitchwork.geometry.Vec2;

class BallHandlingTest {
  private static final Vec2 SEAT = new Vec2(Drill.SEAT, 0);

  private final Drill drill = new Drill();

  @Test
  void ballGoesWhereTheTeamsModelPredicts() {
    drill.robot(BLUE, 0, -4, 2, 0).withBall().kicks(Kick.chipped(3));
    drill.run(0.1);
    Vec2 predicted = drill.ball().restingPoint();
    drill.run(10);
    assertThat(drill.ball().position().distanceTo(predicted)).isLessThan(0.05);
    assertThat(drill.ball().speed()).isZero();
  }

  @Test
  void kickerFiresOnlyAtTheFace() {
    drill.robot(BLUE, 0, 0, 0, PI / 2).kicks(Kick.flat(6));
    drill.ball(0.5, 0, -1, 0);
    drill.run(1);
    assertThat(drill.ball().speed()).isLessThan(0.5);
    drill.ball(0, 0.5, 0, -1);
    drill.runUntil(1, () -> drill.ball().velocity().y() > 5.8);
  }

  @Test
  void redirectKeepsPartOfTheSidewaysSpeed() {
    drill.robot(BLUE, 0, 0, 0, 0).kicks(Kick.flat(5));
    drill.ball(Drill.SEAT + 0.3, 0.3, -2, -2);
    drill.runUntil(1, () -> drill.ball().velocity().x() > 0);
    assertThat(drill.ball().velocity().y()).isCloseTo(-0.3 * 1.6, within(0.1));
  }

  @Test
  void dribblerCatchesAPassThatABareFaceLetsBounce() {
    Drill.Puppet robot = drill.robot(BLUE, 0, 0, 0, 0);
    drill.ball(2, 0, -4, 0);
    drill.run(1.5);
    assertThat(drill.ball().position().x()).isGreaterThan(0.3);
    robot.dribbles();
    drill.ball(2, 0.02, -4, 0);
    drill.run(1.5);
    assertThat(robot.ballInOwnFrame().distanceTo(SEAT)).isLessThan(0.005);
    assertThat(robot.state().touchesBall()).isTrue();
  }

  @Test
  void dribblerHoldsThroughGentleMovesAndLosesTheBallInHardOnes() {
    Drill.Puppet robot = drill.robot(BLUE, 0, 0, 0, 0).withBall().dribbles();
    for (int i = 1; i <= 60; i++) {
      robot.drives(-i / 60.0, 0, i / 20.0);
      drill.run(Simulator.FRAME);
    }
    assertThat(robot.ballInOwnFrame().distanceTo(SEAT)).isLessThan(0.005);
    robot.drives(0, 0, 20);
    drill.run(1);
    assertThat(robot.ballInOwnFrame().length()).isGreaterThan(0.2);
  }

  @Test
  void ballCanBePulledOffAWall() {
    drill.ball(0, 3.3 - Ball.RADIUS, 0, 0);
    Drill.Puppet robot = drill.robot(BLUE, 0, 0, 3, PI / 2).dribbles().drives(0.3, 0, 0);
    drill.run(2);
    assertThat(drill.ball().position().y()).isLessThan(3.3);
    robot.drives(-0.3, 0, 0);
    drill.run(2);
    assertThat(drill.ball().position().y()).isLessThan(2.8);
  }

  @Test
  void chipFliesOverARobot() {
    drill.robot(BLUE, 0, 0, 0, 0).withBall().kicks(Kick.chipped(4));
    drill.robot(YELLOW, 0, 0.8, 0, PI);
    drill.run(1);
    assertThat(drill.ball().position().x()).isGreaterThan(2);
  }

  @Test
  void postSendsAShotBack() {
    drill.ball(3, 0.51, 6, 0);
    drill.run(0.5);
    assertThat(drill.ball().velocity().x()).isNegative();
  }

  @Test
  void ballBetweenTwoRobotsKeepsThemApart() {
    Drill.Puppet blue = drill.robot(BLUE, 0, -0.3, 0, 0).dribbles().drives(1, 0, 0);
    Drill.Puppet yellow = drill.robot(YELLOW, 0, 0.3, 0, PI).dribbles().drives(1, 0, 0);
    drill.run(2);
    assertThat(blue.ballInOwnFrame().distanceTo(SEAT)).isLessThan(0.005);
    assertThat(yellow.ballInOwnFrame().distanceTo(SEAT)).isLessThan(0.005);
    assertThat(drill.ball().position().length()).isLessThan(0.1);
  }
}
