package org.pitchwork.match.scenario;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.PhysicsSettings;
import org.pitchwork.sim.settings.SimSettings;

class ScenarioFilesTest {
  private static final Plugins NONE = Plugins.of(List.of());

  private final Path file;

  ScenarioFilesTest(@TempDir Path folder) {
    file = folder.resolve("case.toml");
  }

  @Test
  void runsAFileAsNotepadSavesIt() throws IOException {
    String text =
        """
        positive-half = "blue"
        eventually = ["goal by yellow and blue 2 within 0.01 of 1 -2"]
        [ball]
        position = [3, 0]
        velocity = [4, 0]
        [blue]
        plays = false
        lineup = true
        robots = { 0 = [4, 2], 2 = [1, -2, 0.5] }
        """;
    Files.writeString(file, text.replace("\n", "\r\n"), UTF_16);
    Outcome outcome = ScenarioReader.read(file, NONE).run(NONE).verify();
    assertThat(outcome.match().truth().robots())
        .hasSize(6)
        .allMatch(robot -> robot.position().x() > 0);
  }

  @Test
  void namesEveryFaultWithItsLine() throws IOException {
    Files.writeString(
        file,
        """
        duraton = 3
        commands = ["free-kick"]
        always = ["not blue 5 faster than 1"]
        [simulator]
        vision-delay = 35
        [ball]
        position = [7, 0]
        [blue]
        setup = "none.toml"
        [blue.robots]
        16 = [0, 0]
        1 = [1500, 0]
        """);
    assertThatThrownBy(() -> ScenarioReader.read(file, NONE))
        .hasMessageContainingAll(
            ":1: unknown key 'duraton'; did you mean 'duration'?",
            ":2: in \"free-kick\", more is needed",
            ":3: in \"not blue 5 faster than 1\", blue 5 is not placed",
            ":5: 'vision-delay' must be from 0 to 1 s",
            ":7: [7.0, 0.0] is outside the walls",
            "none.toml: no such file",
            ":11: a robot's id is from 0 to 15",
            ":12: write a robot as 1 = [x, y]");
  }

  @Test
  void emptyFileDoesNotPass() throws IOException {
    Files.writeString(file, "");
    assertThatThrownBy(() -> ScenarioReader.read(file, NONE))
        .hasMessageContaining("states nothing to check");
  }

  @Test
  void refusesANewerFormat() throws IOException {
    Files.writeString(file, "format = 2\nnew-key = 1\n");
    assertThatThrownBy(() -> ScenarioReader.read(file, NONE))
        .hasMessageEndingWith("update Pitchwork");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "halt",
        "stop",
        "force-start",
        "timeout blue",
        "free-kick yellow",
        "prepare-penalty blue",
        "ball-placement yellow 1 -2 then force-start"
      })
  void savedSituationGoesOnAsTheOriginalDoes(String command) throws IOException {
    Situation original =
        new Situation()
            .division(Division.A)
            .simulator(SimSettings.clean().with(PhysicsSettings.BALL_ROLLING, 0.6))
            .positiveHalf(BLUE)
            .keeper(YELLOW, 4)
            .robot(YELLOW, 4, -5, 1, 2)
            .ball(0, 0, 1, 2)
            .command(command);
    try (Trial trial = original.start(NONE)) {
      trial.step();
      Match first = trial.match();
      first.play(0.5);
      Files.writeString(
          file,
          ScenarioWriter.text(first.simulator()).replace("keeper =", "plays = false\nkeeper ="));
      first.play(1);
      Match second = ScenarioReader.read(file, NONE).within(1).run(NONE).match();
      assertThat(second.ball().position().distanceTo(first.ball().position())).isLessThan(0.003);
      assertThat(second.truth().robots()).isEqualTo(first.truth().robots());
      assertThat(second.referee().phase()).isEqualTo(first.referee().phase());
      assertThat(second.referee().message().next()).isEqualTo(first.referee().message().next());
      assertThat(second.referee().message().yellow()).isEqualTo(first.referee().message().yellow());
      assertThat(second.referee().positiveHalf()).isEqualTo(BLUE);
    }
  }
}
