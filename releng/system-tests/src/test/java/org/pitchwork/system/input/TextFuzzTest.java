package org.pitchwork.system.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pitchwork.benchmarks.fuzz.Fuzzer;

class TextFuzzTest {
  @Test
  void damagedTextIsReadOrRefusedWithAMessage() throws Exception {
    Fuzzer.Report report = Fuzzer.run(1, 150, "Trees", "Scripts", "RuleBases", "BaseDatagrams");

    assertThat(report.clean()).as(report.text()).isTrue();
  }

  /** Each case that is accepted runs a planner, the solver or a team, so there are fewer. */
  @Test
  void damagedTomlAndJsonIsRunOrRefusedWithAMessage() throws Exception {
    Fuzzer.Report report =
        Fuzzer.run(1, 15, "Setups", "Scenarios", "Rooms", "Scenes", "Problems", "TraceCases");

    assertThat(report.clean()).as(report.text()).isTrue();
  }
}
