package org.pitchwork.system.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pitchwork.benchmarks.fuzz.Fuzzer;

class TextFuzzTest {
  @Test
  void damagedTextIsReadOrRefusedWithAMessage() throws Exception {
    // A case that runs a team or a whole command costs more, so there are fewer of those.
    Fuzzer.Report report =
        Fuzzer.run(
            1,
            8,
            "Trees=100",
            "Scripts=300",
            "RuleBases=100",
            "BaseDatagrams=40",
            "Setups",
            "Scenarios",
            "Rooms",
            "Scenes",
            "Problems",
            "TraceCases");

    assertThat(report.clean()).as(report.text()).isTrue();
  }
}
