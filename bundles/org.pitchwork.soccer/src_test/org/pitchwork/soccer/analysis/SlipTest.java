package org.pitchwork.soccer.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.pitchwork.api.world.Ball;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;

class SlipTest {
  private final Slip slip = new Slip(0.3);

  @Test
  void isLearntFromAFewOneTouchShots() {
    for (int shot = 0; shot < 4; shot++) {
      double sideways = shot % 2 == 0 ? 2 : -2;
      var leaving = new Vec2(6, 0.9 * sideways);
      shoot(shot, sideways, leaving.times(0.2), leaving);
    }
    assertThat(slip.share()).isCloseTo(0.9, within(0.07));
  }

  @Test
  void ballThatWasBlockedOrCameSquarelyTeachesNothing() {
    shoot(0, 2, new Vec2(1, 0.3), new Vec2(-1, 1));
    shoot(1, 0.2, new Vec2(1.2, 0.2), new Vec2(6, 1));
    assertThat(slip.share()).isEqualTo(0.3);
  }

  private void shoot(double time, double sideways, Vec2 position, Vec2 velocity) {
    slip.expect(Pose.of(0, 0, 0), new Vec2(-1.5, sideways), 6, time);
    slip.watch(Ball.restingAt(position).kicked(velocity, 0), time + 0.21);
  }
}
