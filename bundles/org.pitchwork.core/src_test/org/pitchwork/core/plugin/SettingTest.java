package org.pitchwork.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class SettingTest {
  private static final Setting<Double> STEP =
      Setting.number("step", 0.3, "").unit("m").range(0.01, 5);

  @Test
  void aWholeNumberServesAsARealOne() {
    assertThat(Settings.defaults().with(STEP, 2L).get(STEP)).isEqualTo(2.0);
    assertThat(Settings.defaults().get(STEP)).isEqualTo(0.3);
  }

  @Test
  void aRefusalSaysWhatWouldDo() {
    assertThatThrownBy(() -> STEP.read(300L))
        .hasMessage("'step' must be from 0.01 to 5 m, not 300");
    assertThatThrownBy(() -> STEP.read("0,3"))
        .hasMessage("'step' must be a number, not the text \"0,3\"");
    assertThatThrownBy(() -> STEP.read(Double.NaN)).hasMessage("'step' must be a number, not NaN");
    assertThatThrownBy(() -> Setting.integer("n", 1, "").read(1.5))
        .hasMessageContaining("a whole number");
    assertThatThrownBy(() -> Setting.choice("team", List.of("blue", "yellow"), "").read("yelow"))
        .hasMessageEndingWith("did you mean 'yellow'?");
  }

  @Test
  void aRangeHoldsForEachNumberOfAList() {
    Setting<List<Double>> angles = Setting.numbers("angles", List.of(), "").range(0, 360);
    assertThat(angles.read(List.of(1L, 2.5))).containsExactly(1.0, 2.5);
    assertThatThrownBy(() -> angles.read(List.of(1L, 400L))).hasMessageEndingWith("not 400");
  }

  @Test
  void aDefaultOutsideItsRangeIsCaughtWhereItIsDeclared() {
    assertThatThrownBy(() -> Setting.number("step", 9, "").range(0, 1))
        .hasMessageContaining("'step'");
  }
}
