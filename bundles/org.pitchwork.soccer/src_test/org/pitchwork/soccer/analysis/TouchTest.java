package org.pitchwork.soccer.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.pitchwork.api.world.Ball;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;

class TouchTest {
  private static final Vec2 INCOMING = new Vec2(-1, -2);

  private final Touch touch = new Touch(0.3, 1.3);
  private double time;

  @Test
  void theSlipIsLearntFromWhereTheBallGoes() {
    for (int i = 0; i < 6; i++) {
      kick(new Vec2(5.8, -1.6), false);
    }
    assertThat(touch.slip()).isCloseTo(0.8, within(0.03));
    assertThat(touch.widest()).isEqualTo(1.3);
  }

  @Test
  void aBallOffTheSideOfTheMouthNarrowsTheAngleAndTeachesNoSlip() {
    kick(new Vec2(5, 1.5), false);
    assertThat(touch.slip()).isEqualTo(0.3);
    assertThat(touch.widest()).isLessThan(1.2);
    double narrowed = touch.widest();
    kick(new Vec2(6, -0.6), false);
    assertThat(touch.widest()).isGreaterThan(narrowed);
  }

  @Test
  void aBallThatAnOpponentMayHaveTurnedTeachesNothing() {
    kick(new Vec2(5, 1.5), true);
    kick(new Vec2(6, -1.6), true);
    assertThat(touch.slip()).isEqualTo(0.3);
    assertThat(touch.widest()).isEqualTo(1.3);
  }

  private void kick(Vec2 leaving, boolean crowded) {
    touch.expect(Pose.of(0, 0, 0), INCOMING, new Vec2(1, 0), 6, time);
    time += 0.25;
    touch.watch(Ball.restingAt(Vec2.ZERO).kicked(leaving, 0).after(0.25), crowded, time);
  }
}
