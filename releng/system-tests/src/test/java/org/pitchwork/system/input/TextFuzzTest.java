package org.pitchwork.system.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pitchwork.benchmarks.fuzz.Fuzzer;

class TextFuzzTest {
  @Test
  void damagedTextIsReadOrRefusedWithAMessage() throws Exception {
    Fuzzer.Report report = Fuzzer.run(1, 300, "RuleBases");

    assertThat(report.clean()).as(report.text()).isTrue();
  }
}
