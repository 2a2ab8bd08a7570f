package org.pitchwork.benchmarks.fuzz;

import java.util.List;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.lab.Lab;
import org.pitchwork.lab.LabSetup;
import org.pitchwork.lab.ScenarioFile;
import org.pitchwork.runtime.setup.Setup;

/** Reads navigation scenarios, and drives their first cycles. */
public final class Rooms implements FuzzTarget {
  private final Setup setup = Setup.parse(LabSetup.guided(), Shipped.PLUGINS);

  @Override
  public List<byte[]> samples() {
    return Samples.texts(
        """
        format = 1
        start = [0, 0, 0]
        goals = [[3, 0, 0], [0, 0, 0]]
        known = [[1, 0.2, 0.3]]
        walls = [[-1, -2, 4, -2]]
        duration = 180
        area = 16
        [obstacles.trolley]
        circle = [2, -1.5, 0.2]
        velocity = [0, 0.2]
        appears = 0.1
        [orders.home]
        at = 0.4
        goals = [[0, 1, 0]]
        append = false
        [base]
        radius = 0.25
        wheel-speed = 4
        pose-noise = 0.001
        [laser]
        beams = 60
        range = 8
        noise = 0.01
        """);
  }

  @Override
  public void consume(byte[] input) {
    var scenario = ScenarioFile.read(TextFile.decode("fuzz.toml", input));
    try (var lab = new Lab(scenario, setup, Shipped.PLUGINS, 1)) {
      for (int cycle = 0; cycle < 5; cycle++) {
        Shipped.requireSound(lab.step());
      }
    }
  }
}
