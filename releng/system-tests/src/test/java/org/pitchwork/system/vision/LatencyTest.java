package org.pitchwork.system.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.system.Stack;

/** The default team starts to play, through noisy cameras and a lossy radio. */
class LatencyTest {
  @ParameterizedTest
  @CsvSource({"0.01, 0.01", "0.02, 0.06", "0.1, 0.05"})
  void isFoundWithinAFrameAndTheWorldIsWhereTheCommandWillFindIt(double vision, double radio) {
    Settings delays =
        Settings.defaults()
            .with(SimSettings.VISION_DELAY, vision)
            .with(SimSettings.COMMAND_DELAY, radio);
    try (var match = new Match(Division.B, delays, 1)) {
      match.join(TeamColor.BLUE, Setup.DEFAULT, Stack.plugins()).lineUp();
      match.team(TeamColor.BLUE).orElseThrow().watchValues(true);
      match.referee().give(RefereeCommand.FORCE_START);
      match.advance(1.5);
      CycleReport report = match.report(TeamColor.BLUE).orElseThrow();
      match.advance(radio);

      assertThat(report.values())
          .filteredOn(value -> value.name().equals("tracker/latency"))
          .singleElement()
          .satisfies(
              it -> assertThat(it.value()).isCloseTo(vision + radio, within(Simulator.FRAME)));
      assertThat(report.world().orElseThrow().ours())
          .anyMatch(robot -> robot.velocity().linear().length() > 0.5);
      for (Robot predicted : report.world().orElseThrow().ours()) {
        Vec2 truth = match.robot(TeamColor.BLUE, predicted.id()).position();
        assertThat(predicted.position().distanceTo(truth)).isLessThan(0.035);
      }
    }
  }
}
