package org.pitchwork.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pitchwork.api.world.TeamColor.BLUE;

import java.util.function.DoubleSupplier;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;

/** The expected figures were measured in ER-Force's simulator, framework 9814d057. */
class MeasuredPhysicsTest {
  private static final Percentage CLOSE = withinPercentage(10);

  private final Drill drill = new Drill(Division.A, SimSettings.clean());
  private final Drill.Puppet robot = drill.robot(BLUE, 0, -5.6, 2.5, 0);

  @Test
  void robotSpeedsUpAndBrakes() {
    robot.drives(3, 0, 0);
    assertThat(slope(robot::speed, 0.5, 2.5)).isCloseTo(5.37, CLOSE);
    drill.run(1);
    robot.drives(0, 0, 0);

    double start = robot.state().position().x();
    assertThat(slope(robot::speed, 2.5, 0.5)).isCloseTo(-8.48, CLOSE);
    drill.run(1);
    assertThat(robot.state().position().x() - start).isCloseTo(0.486, CLOSE);
  }

  @Test
  void robotIsWeakerSideways() {
    robot.drives(0, -3, 0);
    assertThat(slope(robot::speed, 0.5, 2.5)).isCloseTo(3.34, CLOSE);
  }

  @Test
  void robotHasATopSpeed() {
    robot.drives(10, 0, 0);
    drill.run(2.25);
    assertThat(robot.speed()).isCloseTo(5.68, CLOSE);
  }

  @Test
  void robotTurns() {
    robot.drives(0, 0, 40);
    DoubleSupplier rate = () -> robot.state().velocity().angular();
    assertThat(slope(rate, 2, 15)).isCloseTo(60, CLOSE);
    drill.run(1 - drill.sim.clock().now());
    assertThat(rate.getAsDouble()).isCloseTo(36, CLOSE);
  }

  @Test
  void kickedBallSlidesAndThenRolls() {
    robot.withBall().kicks(Kick.flat(4));
    drill.run(Simulator.FRAME);
    DoubleSupplier speed = () -> drill.ball().speed();
    assertThat(slope(speed, 3.8, 3)).isCloseTo(-3.9, CLOSE);
    drill.runUntil(1, () -> speed.getAsDouble() <= drill.ball().rollingSpeed() + 1e-9);
    assertThat(speed.getAsDouble() / 4).isCloseTo(0.7, CLOSE);
    assertThat(slope(speed, 2.5, 1.5)).isCloseTo(-0.35, CLOSE);
  }

  @Test
  void chipLandsAndRollsOn() {
    robot.withBall().kicks(Kick.chipped(4));
    drill.run(0.1);
    double flight = 0.1 + drill.runUntil(1, () -> drill.ball().speed() < 2.5);
    assertThat(flight).isCloseTo(0.57, CLOSE);
    drill.run(1.6 - flight);
    assertThat(drill.ball().isFlying()).isFalse();
    assertThat(drill.ball().speed()).isCloseTo(2.04, CLOSE);
  }

  /** Returns the mean rate at which a value goes from one level to another. */
  private double slope(DoubleSupplier value, double from, double to) {
    double sign = Math.signum(to - from);
    drill.runUntil(5, () -> sign * (value.getAsDouble() - from) >= 0);
    double first = value.getAsDouble();
    double seconds = drill.runUntil(5, () -> sign * (value.getAsDouble() - to) >= 0);
    return (value.getAsDouble() - first) / seconds;
  }
}
