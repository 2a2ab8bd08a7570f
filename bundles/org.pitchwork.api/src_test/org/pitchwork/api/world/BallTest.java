package org.pitchwork.api.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.pitchwork.geometry.Vec2;

class BallTest {
  private static final Ball RESTING =
      new Ball(Vec2.ZERO, Vec2.ZERO, 0, 0, 0, new BallModel(4, 0.5, 0.5, 0.75, 0.5), 0);

  @Test
  void aKickedBallSlidesThenRollsThenRests() {
    Ball ball = RESTING.kicked(new Vec2(4, 0), 0);
    assertThat(ball.after(0.5).speed()).isCloseTo(2, within(1e-9));
    assertThat(ball.after(2.5).speed()).isCloseTo(1, within(1e-9));
    assertThat(ball.restingPoint().x()).isCloseTo(1.5 + 4, within(1e-9));
    assertThat(ball.timeToTravel(5.6)).isInfinite();
  }

  @Test
  void aChipKeepsItsSpeedUntilItLands() {
    Ball ball = RESTING.kicked(new Vec2(3, 0), Ball.GRAVITY / 4);
    assertThat(ball.timeToLand()).isCloseTo(0.5, within(1e-9));
    assertThat(ball.after(0.25).height()).isCloseTo(Ball.GRAVITY / 32, within(1e-9));
    assertThat(ball.after(0.49).speed()).isEqualTo(3);
    assertThat(ball.after(0.51).speed()).isCloseTo(2.25, within(1e-9));
  }

  @Property(seed = "1", tries = 200)
  void timeAndDistanceAgree(
      @ForAll @DoubleRange(min = 0.5, max = 6) double speed,
      @ForAll @DoubleRange(max = 4) double climb,
      @ForAll @DoubleRange(max = 0.99) double share) {
    Ball ball = RESTING.kicked(new Vec2(0, speed), climb);
    double distance = share * ball.restingPoint().y();
    assertThat(ball.after(ball.timeToTravel(distance)).position().y())
        .isCloseTo(distance, within(1e-6));
  }
}
