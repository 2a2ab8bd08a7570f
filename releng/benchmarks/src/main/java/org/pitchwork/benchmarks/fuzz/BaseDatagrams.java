package org.pitchwork.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.base.protocol.Commands;
import org.pitchwork.base.protocol.Reports;
import org.pitchwork.lab.LabSetup;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.setup.Setup;

/** Gives a base's datagrams to a navigating team, whose commands must stay numbers. */
public final class BaseDatagrams implements FuzzTarget {
  private static final int LONGEST_DATAGRAM = 65_507;

  private final Setup setup = Setup.parse(LabSetup.guided(), Shipped.PLUGINS);
  private double time;

  @Override
  public List<byte[]> samples() {
    return Samples.texts(
        """
        pitchwork-base 1
        pose 1712.25 0.02 -1.37 0.5
        known 2 0 0.3 1 1 0.2
        scan 0 0.2 0 0 -0.3 0.1 2.31 inf 1.08 1.05 1.08 inf nan
        scan 1 -0.2 0 3.14 0.3 -0.1 inf inf 0
        cancel
        goal 2 1 0
        then 0 0 1
        """);
  }

  @Override
  public byte[] invent(Random random, byte[] mutant) {
    return Arrays.copyOf(mutant, Math.min(mutant.length, LONGEST_DATAGRAM));
  }

  @Override
  public void consume(byte[] input) {
    VisionPacket packet = Reports.read(new String(input, UTF_8), setup.team());
    time = 0;
    try (TeamLoop team =
        TeamLoop.builder(setup, Shipped.PLUGINS)
            .clock(() -> time)
            .vision(
                () ->
                    List.of(
                        new Received<>(time, Reports.area(16, 16)), new Received<>(time, packet)))
            .radio(commands -> {})
            .build()) {
      for (int cycle = 0; cycle < 3; cycle++, time += 0.1) {
        var report = team.cycle();
        Shipped.requireSound(report);
        String sent = Commands.write(cycle, report.commands()).toString();
        if (sent.contains("NaN") || sent.contains("Infinity")) {
          throw new AssertionError(sent);
        }
      }
    }
  }
}
