package org.pitchwork.benchmarks.vision;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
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
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.testkit.FakeContext;

/**
 * One frame of a Division A match: all four cameras' datagrams decoded and tracked, the estimate
 * and the prediction made, and eleven commands taken in.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 8, time = 2)
@Measurement(iterations = 5, time = 2)
public class TrackingBenchmark {
  private static final double SECONDS = 20;

  @Param({"kalman", "plain"})
  public String id = "kalman";

  private record Frame(List<Received<ByteBuffer>> datagrams, CycleReport report) {}

  private final List<Frame> frames = new ArrayList<>();
  private WorldTracker tracker = fresh();
  private int next;

  @Setup
  public void playAMatch() {
    var setup = org.pitchwork.runtime.setup.Setup.DEFAULT;
    try (var match = new Match(Division.A, Settings.defaults().with(SimSettings.CAMERAS, 4), 1)) {
      match.join(TeamColor.BLUE, setup, Watcher.PLUGINS);
      match.join(TeamColor.YELLOW, setup, Watcher.PLUGINS).begin();
      match.onCycle(this::keep);
      match.play(SECONDS);
    }
    if (frames.get(frames.size() - 1).report().world().orElseThrow().ours().size() != 11) {
      throw new IllegalStateException("the match is not eleven a side");
    }
  }

  @Benchmark
  public void frame(Blackhole sink) {
    if (next == 0) {
      tracker = fresh();
    }
    Frame frame = frames.get(next);
    next = (next + 1) % frames.size();
    for (Received<ByteBuffer> datagram : frame.datagrams()) {
      tracker.observe(
          new Received<>(datagram.time(), VisionCodec.decode(datagram.message()).orElseThrow()));
    }
    sink.consume(tracker.latest());
    sink.consume(tracker.predict(frame.report().time()));
    tracker.commanded(frame.report().time(), frame.report().commands());
  }

  private void keep(TeamColor team, CycleReport report) {
    if (team == TeamColor.BLUE && !report.inputs().vision().isEmpty()) {
      frames.add(
          new Frame(
              report.inputs().vision().stream()
                  .map(
                      it ->
                          new Received<>(
                              it.time(), ByteBuffer.wrap(VisionCodec.encode(it.message()))))
                  .toList(),
              report));
    }
  }

  private WorldTracker fresh() {
    return Watcher.PLUGINS.require(Slot.TRACKER, id).create(new FakeContext());
  }
}
