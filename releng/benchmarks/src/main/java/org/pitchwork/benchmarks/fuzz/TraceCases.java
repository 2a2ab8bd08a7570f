package org.pitchwork.benchmarks.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pitchwork.cli.tree.TreeCommand;

/** Runs the cases of {@code tree trace}. */
public final class TraceCases implements FuzzTarget {
  private final Path file = Samples.scratch("cases.jsonl");

  @Override
  public List<byte[]> samples() {
    return Samples.texts(
        """
        {"id":7,"steps":3,"xml":"<root><BehaviorTree><Parallel><Probe name='a' plan='RS'/>\
        <Script code='n := 1; n = n .. 2 .. 3'/></Parallel></BehaviorTree></root>"}
        """);
  }

  @Override
  public void consume(byte[] input) throws IOException {
    Shipped.run(new TreeCommand(Shipped.PLUGINS), "tree", "trace", Files.write(file, input));
  }
}
