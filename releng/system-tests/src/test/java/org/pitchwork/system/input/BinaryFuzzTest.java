package org.pitchwork.system.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pitchwork.benchmarks.fuzz.Fuzzer;

class BinaryFuzzTest {
  @Test
  void damagedFramesLeaveTheLinkWorking() throws Exception {
    Fuzzer.Report report = Fuzzer.run(1, 500, "XbeeFrames", "RobotFrames", "MonitorReplies=200");

    assertThat(report.clean()).as(report.text()).isTrue();
  }

  @Test
  void damagedPacketsAndLogsBreakNoStageAndNoLimit() throws Exception {
    Fuzzer.Report report = Fuzzer.run(1, 15, "LeaguePackets", "SimulatorPackets", "Logs");

    assertThat(report.clean()).as(report.text()).isTrue();
  }
}
