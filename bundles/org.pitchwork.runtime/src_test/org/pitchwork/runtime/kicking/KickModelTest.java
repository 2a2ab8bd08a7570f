package org.pitchwork.runtime.kicking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.setup.KickerKeys;

class KickModelTest {
  private static final Impact STILL = new Impact(Vec2.ZERO, Vec2.ZERO);

  private final KickModel model = new KickModel(Settings.defaults());

  @Test
  void firstShotIsSafeOnTheStrongestKickerAtAnyImpact() {
    var random = new SplittableRandom(1);
    for (int i = 0; i < 200; i++) {
      var impact =
          new Impact(
              new Vec2(random.nextDouble(2), 0),
              new Vec2(-random.nextDouble(3), random.nextDouble(2)));
      double ahead = 1.14 * shot(0, impact) + 0.8 * impact.face().x() + 0.1 * impact.closing();
      assertThat(Math.hypot(ahead, 0.5 * impact.slipping())).isLessThan(6.5);
    }
  }

  @Test
  void eachRobotSettlesOnItsOwnGain() {
    for (int i = 0; i < 15; i++) {
      kick(1, shot(1, STILL), 0.95);
      kick(2, shot(2, STILL), 1.03);
    }
    assertThat(0.95 * shot(1, STILL)).isBetween(6.2, 6.31);
    assertThat(1.03 * shot(2, STILL)).isBetween(6.2, 6.31);
  }

  @Test
  void misfiresDoNotLeadToAFoul() {
    var random = new SplittableRandom(2);
    kick(1, 4, 1);
    for (int i = 0; i < 100; i++) {
      kick(1, i % 3 == 0 ? shot(1, STILL) : 3, random.nextDouble() < 0.4 ? 0.8 : 1);
      assertThat(shot(1, STILL)).isLessThan(6.5);
    }
  }

  @Test
  void aKickerFarWeakerThanAssumedIsLearntInTheEnd() {
    for (int i = 0; i < 10; i++) {
      kick(1, pass(1), 0.6);
    }
    assertThat(0.6 * pass(1)).isCloseTo(3, within(0.1));
  }

  @Test
  void oneFastKickMakesTheNextOneCareful() {
    for (int i = 0; i < 10; i++) {
      kick(1, 5, 1);
    }
    kick(1, 5, 1.2);
    assertThat(1.2 * shot(1, STILL)).isLessThan(6.5);
  }

  @Test
  void chipOnTheRunLandsWhereOneFromStandingWould() {
    var fixed =
        new KickModel(
            Settings.defaults()
                .with(KickerKeys.CORRECTION, "fixed")
                .with(KickerKeys.CHIP_GAIN, 0.8)
                .with(KickerKeys.CARRY, 1.0)
                .with(KickerKeys.REBOUND, 0.0));
    double command =
        fixed.command(0, Kick.chipped(4), new Impact(new Vec2(1.5, 0), Vec2.ZERO), 8, 6.5);
    double climb = 0.8 * command / Math.sqrt(2);
    assertThat(2 * (climb + 1.5) * climb).isCloseTo(4 * 4, within(0.02));
  }

  private double shot(int robot, Impact impact) {
    return model.command(robot, Kick.flat(6.3), impact, 8, 6.5);
  }

  private double pass(int robot) {
    return model.command(robot, Kick.flat(3), STILL, 8, 6.5);
  }

  private void kick(int robot, double command, double gain) {
    model.learn(new Strike(robot, Kick.flat(command), STILL, new Vec2(gain * command, 0), 0, 0.03));
  }
}
