package org.pitchwork.benchmarks.tree;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.pitchwork.tree.engine.Tree;
import org.pitchwork.tree.xml.TreeSource;

/** Milliseconds to read, check and instantiate a file. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xbatch"})
@SuppressWarnings("NullAway.Init")
public class LoadBenchmark {
  private static final int WARM_UP_NODES = 1_000_000;

  @Param({"1000", "10000", "100000"})
  public int nodes;

  /** Each leaf is a named probe, or a call of a subtree that holds one. */
  @Param({"probe", "subtree"})
  public String leaves;

  private Path file;

  @Setup
  public void write() throws IOException {
    String start = leaves.equals("probe") ? "<Probe" : "<SubTree ID=\"Leaf\"";
    String xml =
        BenchmarkTrees.xml(
            (int) Math.log10(nodes),
            i -> start + " name=\"n" + i + "\" plan=\"S\"/>",
            "<BehaviorTree ID=\"Leaf\"><Probe plan=\"{plan}\"/></BehaviorTree>\n");
    file = Files.writeString(Files.createTempFile("tree", ".xml"), xml);
    // A fixed amount of work, since a busy machine gets little done in a timed warm-up.
    for (int loaded = 0; loaded < WARM_UP_NODES; loaded += nodes) {
      load();
    }
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public Tree load() {
    return BenchmarkTrees.load(new TreeSource.OnDisk(file));
  }
}
