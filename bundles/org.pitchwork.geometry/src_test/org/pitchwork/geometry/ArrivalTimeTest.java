package org.pitchwork.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrivalTimeTest {
  private static final MotionLimits LIMITS = new MotionLimits(2, 2, 4, 10, 30);

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0", // there already
    "0.375, 0, 0.75", // up to 1 m/s and down again
    "3.5, 0, 2.5", // one second at full speed
    "0, 2, 1.366", // overshoots by half a metre
    "3, -2, 3", // brakes first, half a metre further away
    "4, 4, 2" // too fast: brakes, cruises 2 m, brakes
  })
  void standingOnALineTakesTheBangBangTime(double distance, double speed, double seconds) {
    assertThat(ArrivalTime.onLine(distance, speed, LIMITS)).isCloseTo(seconds, within(1e-3));
  }

  @Test
  void driftAcrossTheLineCostsTime() {
    var to = new Vec2(0.375, 0);
    assertThat(ArrivalTime.toStand(Vec2.ZERO, Vec2.ZERO, to, LIMITS)).isCloseTo(0.75, within(1e-9));
    assertThat(ArrivalTime.toStand(Vec2.ZERO, new Vec2(0, 2), to, LIMITS)).isGreaterThan(1.366);
  }

  @Test
  void passingNeedsNoBraking() {
    assertThat(ArrivalTime.toPass(Vec2.ZERO, Vec2.ZERO, new Vec2(3.1, 0), 0.1, LIMITS))
        .isCloseTo(2, within(1e-9));
  }

  @Test
  void aVelocityChangesAtTheRateForSpeedingUpOrForBraking() {
    Twist moving = Twist.of(1, 0, 0);
    assertThat(LIMITS.approach(moving, Twist.of(9, 0, 9), 0.1)).isEqualTo(Twist.of(1.2, 0, 3));
    assertThat(LIMITS.approach(moving, Twist.ZERO, 0.125)).isEqualTo(Twist.of(0.5, 0, 0));
  }
}
