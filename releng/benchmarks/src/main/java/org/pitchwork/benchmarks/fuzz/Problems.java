package org.pitchwork.benchmarks.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pitchwork.cli.mpc.MpcCommand;

/** Solves predictive-control problems. Inputs and cost must be numbers. */
public final class Problems implements FuzzTarget {
  private final Path file = Samples.scratch("problems.jsonl");

  @Override
  public List<byte[]> samples() {
    return Samples.texts(
        """
        {"id":"one","N":8,"start":[-0.23,-1.37,0],"goal":[2.52,0.79,0],"circles":[[1,0,1]],\
        "params":{"wheel_radius":0.1,"lx":0.15,"ly":0.15,"robot_radius":0.25,"dt":0.2,"u_max":4,\
        "Q":[200,200,1000],"R":[10,10,10,10],"Q_terminal":[200,200,1000]}}
        """);
  }

  @Override
  public void consume(byte[] input) throws IOException {
    String answers = Shipped.run(new MpcCommand(), "mpc", Files.write(file, input));
    if (answers.contains("null")) {
      throw new AssertionError(answers);
    }
  }
}
