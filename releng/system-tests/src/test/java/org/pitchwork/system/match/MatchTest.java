package org.pitchwork.system.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.Match;
import org.pitchwork.match.scenario.ScenarioReader;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.system.Product;
import org.pitchwork.system.Stack;

class MatchTest {
  private final Plugins plugins = Stack.plugins();

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Product.ROOT.resolve("examples/scenarios"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void exampleScenarioHolds(Path file) {
    ScenarioReader.read(file, plugins).run(plugins).verify();
  }

  @Test
  void seedGivesTheSameRecording(@TempDir Path folder) throws IOException {
    byte[] first = record(folder.resolve("a.log"));
    assertThat(record(folder.resolve("b.log"))).hasSizeGreaterThan(100_000).isEqualTo(first);
  }

  @Test
  void eachTeamCyclesAtItsOwnRate() {
    Map<TeamColor, List<Double>> times = Map.of(BLUE, new ArrayList<>(), YELLOW, new ArrayList<>());
    try (var match = new Match(Division.B, Settings.defaults(), 1)) {
      match.join(BLUE, Setup.DEFAULT.with(SetupKeys.RATE, 100.0), plugins);
      match.join(YELLOW, Setup.DEFAULT, plugins);
      match.onCycle((team, report) -> times.getOrDefault(team, List.of()).add(report.time()));
      match.play(0.05);
    }
    assertThat(times.get(BLUE)).containsExactly(0.01, 0.02, 0.03, 0.04, 0.05);
    assertThat(times.get(YELLOW)).hasSize(3);
  }

  private byte[] record(Path file) throws IOException {
    try (var match = new Match(Division.B, Settings.defaults(), 5)) {
      match.record(file);
      match.join(BLUE, Setup.DEFAULT, plugins).join(YELLOW, Setup.DEFAULT, plugins).begin();
      while (!match.isOverBy(7)) {
        match.step();
      }
    }
    return Files.readAllBytes(file);
  }
}
