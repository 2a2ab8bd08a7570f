package org.pitchwork.ui.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Setting;

class SettingTextTest {
  private static final Setting<Double> STEP = Setting.number("step", 1, "").unit("m").range(-2, 5);

  @Test
  void numbersAreReadAsPeopleTypeThem() {
    assertThat(
            Stream.of(" 0.5 ", "0,5", ".5", "5e-1", "+0.5")
                .map(text -> SettingText.read(STEP, text)))
        .containsOnly(0.5);
    assertThat(SettingText.read(STEP, "−1")).isEqualTo(-1.0);
  }

  @Test
  void whatIsNoNumberInRangeIsRefusedWithTheReason() {
    for (String text : List.of("fast", "NaN", "1e999", "1f", "1.2.3")) {
      assertThatThrownBy(() -> SettingText.read(STEP, text))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("a number");
    }
    assertThatThrownBy(() -> SettingText.read(STEP, "6")).hasMessageContaining("-2 to 5 m");
  }

  @Test
  void aMarkThatMayPartThousandsIsNotGuessed() {
    Setting<Integer> samples = Setting.integer("samples", 1, "");
    assertThatThrownBy(() -> SettingText.read(samples, "2.000")).hasMessageContaining("two ways");
    assertThatThrownBy(() -> SettingText.read(STEP, "2,000")).hasMessageContaining("two ways");
    assertThat(SettingText.read(STEP, "0,125")).isEqualTo(0.125);
  }

  @Test
  void listsComeBackAsTheyAreShown() {
    Setting<List<Double>> angles = Setting.numbers("angles", List.of(57.0, -0.5, 1e-9), "");
    assertThat(SettingText.read(angles, SettingText.show(angles.defaultValue())))
        .isEqualTo(angles.defaultValue());
    assertThat(SettingText.read(angles, "[1 2; 3]")).isEqualTo(List.of(1.0, 2.0, 3.0));
    Setting<List<String>> addresses =
        Setting.texts("addresses", List.of("2=5002", "5=[::1]:9", "6=[::1]"), "");
    assertThat(SettingText.read(addresses, SettingText.show(addresses.defaultValue())))
        .isEqualTo(addresses.defaultValue());
  }
}
