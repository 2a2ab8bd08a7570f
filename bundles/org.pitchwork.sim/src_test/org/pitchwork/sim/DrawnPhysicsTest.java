package org.pitchwork.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.api.world.TeamColor.BLUE;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.Draw;
import org.pitchwork.sim.settings.PhysicsSettings;
import org.pitchwork.sim.settings.SimSettings;

class DrawnPhysicsTest {
  private static final Settings SEEDED = Settings.defaults().with(SimSettings.PHYSICS, "seeded");

  @Test
  void nothingIsDrawnUnlessAsked() {
    assertThat(new Simulator(Division.B, Settings.defaults(), 5).settings())
        .isEqualTo(Settings.defaults());
  }

  @Test
  void seedDecidesEveryValue() {
    Map<String, Double> first = drawn(SEEDED, 1);
    assertThat(drawn(SEEDED, 1)).isEqualTo(first);
    drawn(SEEDED, 2)
        .forEach((key, value) -> assertThat(value).as(key).isNotEqualTo(first.get(key)));
  }

  @Test
  void givenSettingWinsAndChangesNoOther() {
    Map<String, Double> expected = drawn(SEEDED, 3);
    expected.put("motor-drag", 2.0);
    assertThat(drawn(SEEDED.with(PhysicsSettings.MOTOR_DRAG, 2.0), 3)).isEqualTo(expected);
    assertThat(drawn(SEEDED.with(SimSettings.PRESET, "clean"), 3))
        .containsEntry("vision-delay", 0.0);
  }

  @Test
  void kickIsMadeOfGainOwnSpeedAndRebound() {
    var drill =
        new Drill(
            Division.B,
            SimSettings.clean()
                .with(PhysicsSettings.KICK_GAIN, 0.9)
                .with(PhysicsSettings.KICK_SPREAD, 0.2)
                .with(PhysicsSettings.KICK_CARRY, 0.8)
                .with(PhysicsSettings.KICK_REBOUND, 0.2));
    drill.robot(BLUE, 2, -2, 0, 0).drives(1, 0, 0).kicks(Kick.flat(4));
    drill.ball(0, 0, 0, 0);
    drill.runUntil(3, () -> drill.ball().speed() > 1);
    assertThat(drill.sim.kickerFactor(2))
        .isBetween(0.8, 1.2)
        .isNotEqualTo(drill.sim.kickerFactor(3));
    assertThat(drill.ball().speed())
        .isCloseTo(4 * 0.9 * drill.sim.kickerFactor(2) + 0.8 + 0.2, within(0.07));
  }

  private static Map<String, Double> drawn(Settings settings, long seed) {
    return Draw.values(new Simulator(Division.B, settings, seed).settings());
  }
}
