package org.pitchwork.benchmarks.tree;

import com.badlogic.gdx.ai.btree.BehaviorTree;
import com.badlogic.gdx.ai.btree.Task;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.Entry;
import org.pitchwork.tree.engine.Tree;
import org.pitchwork.tree.xml.TreeSource;

/** Nanoseconds a node, in a tree of 1,000 that are all ticked. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(1000)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xbatch")
@SuppressWarnings("NullAway.Init")
public class TickBenchmark {
  private static final int LEVELS = 3;

  @Param({"1", "" + BenchmarkTrees.LEAF_CLASSES})
  public int leafClasses;

  private BehaviorTree<String> peer;
  private Tree counting;
  private Tree reading;
  private Tree scripted;
  private Entry read;
  private int ticks;

  @Setup
  public void build() {
    peer = GdxTrees.tree(LEVELS, leafClasses);
    counting = tree(i -> "<Count" + i % leafClasses + "/>");
    reading = tree(i -> "<Read" + i % leafClasses + " value=\"{x}\"/>");
    scripted = tree(i -> "<ScriptCondition code=\"x > 0\"/>");
    read = reading.blackboard().entry("x");
    if (gdxAi() != Task.Status.SUCCEEDED
        || counting() != Status.SUCCESS
        || readingAPort() != Status.SUCCESS
        || script() != Status.SUCCESS) {
      throw new IllegalStateException("a tree stops short, so not all its nodes would be timed");
    }
  }

  @Benchmark
  public Task.Status gdxAi() {
    peer.step();
    return peer.getStatus();
  }

  @Benchmark
  public Status counting() {
    return counting.tick();
  }

  /** The entry changes before every tick, so that no leaf can use the value that it kept. */
  @Benchmark
  public Status readingAPort() {
    read.set(1 + (ticks++ & 63));
    return reading.tick();
  }

  @Benchmark
  public Status script() {
    return scripted.tick();
  }

  private static Tree tree(IntFunction<String> leaf) {
    Tree tree =
        BenchmarkTrees.load(
            new TreeSource.InMemory("benchmark", BenchmarkTrees.xml(LEVELS, leaf, "")));
    tree.blackboard().entry("x").set(1);
    return tree;
  }
}
