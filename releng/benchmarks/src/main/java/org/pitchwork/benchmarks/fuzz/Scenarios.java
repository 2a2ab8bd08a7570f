package org.pitchwork.benchmarks.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pitchwork.match.scenario.ScenarioReader;
import org.pitchwork.match.scenario.Trial;

/** Reads match scenarios, and plays their first frames. */
public final class Scenarios implements FuzzTarget {
  private static final String EVERY_PHRASE =
      """
      format = 1
      referee = "automatic"
      seed = 3
      commands = ["stop", "yellow-card blue", "remove blue 2", "ball 1 1 2 0.5",
        "at 0.03 ball-placement blue 1 2 then prepare-penalty yellow", "at 0.05 red-card yellow"]
      always = ["not ball in 5 5 6 6 or before 2 and phase stop", "no foul by blue"]
      at-end = ["blue 1 within 0.5 of ball", "yellow faster than 1", "ball within 1 of 0 0"]
      [simulator]
      [ball]
      position = [1, 0.5]
      velocity = [2, 0]
      height = 0.1
      climb = 2
      [blue.robots]
      1 = [0, 0, 0, 1, 0, 2]
      2 = [-1, 1]
      [yellow]
      plays = false
      keeper = 1
      robots = { 1 = [2, 0, 3.1] }
      """;

  private final Path file = Samples.scratch("scenario.toml");

  @Override
  public List<byte[]> samples() throws IOException {
    return List.of(
        Samples.texts(EVERY_PHRASE).get(0),
        Files.readAllBytes(Samples.ROOT.resolve("examples/scenarios/save.toml")));
  }

  @Override
  public void consume(byte[] input) throws IOException {
    try (Trial trial =
        ScenarioReader.read(Files.write(file, input), Shipped.PLUGINS).start(Shipped.PLUGINS)) {
      trial.match().onCycle((color, report) -> Shipped.requireSound(report));
      for (int frame = 0; frame < 8; frame++) {
        trial.step();
      }
      trial.outcome().story();
    }
  }
}
