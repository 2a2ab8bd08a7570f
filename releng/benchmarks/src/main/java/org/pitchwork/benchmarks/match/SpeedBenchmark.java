package org.pitchwork.benchmarks.match;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Twist;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.testkit.classpath.ClasspathPlugins;

/**
 * Times a whole Division B match from a cold start, the warm control cycle of a Division A team,
 * and the simulator alone. It counts CPU time, so other programs disturb it little. Its arguments
 * are {@code [SEED [SETUP]]}.
 */
public final class SpeedBenchmark {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final double WARM_UP = 20;
  private static final double MEASURED = 120;
  private static final int IDLE_FRAMES = 36_000;

  private final Plugins plugins = Plugins.of(ClasspathPlugins.load());
  private final long seed;
  private final Setup setup;

  private SpeedBenchmark(String[] arguments) {
    seed = arguments.length > 0 ? Long.parseLong(arguments[0]) : 770_001;
    setup = arguments.length > 1 ? Setup.read(Path.of(arguments[1]), plugins) : Setup.DEFAULT;
  }

  public static void main(String[] arguments) {
    var benchmark = new SpeedBenchmark(arguments);
    benchmark.wholeMatch();
    benchmark.cycles();
    benchmark.simulatorAlone();
  }

  private void wholeMatch() {
    double thread = threadSeconds();
    double process = processSeconds();
    try (Match match = selfPlay(Division.B)) {
      match.play(Double.POSITIVE_INFINITY);
      thread = threadSeconds() - thread;
      process = processSeconds() - process;
      say(
          "Division B match, %.0f s: %.0f times real time by its thread, %.0f with compiler and"
              + " collector",
          match.time(), match.time() / thread, match.time() / process);
    }
  }

  private void cycles() {
    DoubleStream.Builder millis = DoubleStream.builder();
    try (Match match = selfPlay(Division.A)) {
      match.play(WARM_UP);
      // The teams cycle one after the other, straight after the simulator's last watcher.
      double[] mark = new double[1];
      match.simulator().watch(truth -> mark[0] = threadSeconds());
      match.onCycle(
          (team, report) -> {
            millis.add((threadSeconds() - mark[0]) * 1e3);
            mark[0] = threadSeconds();
          });
      match.play(MEASURED);
    }
    double[] sorted = millis.build().sorted().toArray();
    say(
        "Cycle for 11 robots, %d cycles: p50 %.2f ms, p99 %.2f ms, max %.2f ms",
        sorted.length,
        sorted[sorted.length / 2],
        sorted[sorted.length * 99 / 100],
        sorted[sorted.length - 1]);
  }

  /** Twelve robots drive in circles with their kickers armed, under the automatic referee. */
  private void simulatorAlone() {
    try (Match match = new Match(Division.B, Settings.defaults(), seed).begin()) {
      List<RobotCommand> commands =
          match.truth().robots(TeamColor.BLUE).stream()
              .map(
                  robot ->
                      new RobotCommand(
                          robot.id(),
                          Twist.of(1.2, 0, 1),
                          WheelSpeeds.of(),
                          Optional.of(Kick.flat(4)),
                          1))
              .toList();
      double start = threadSeconds();
      for (int frame = 0; frame < IDLE_FRAMES; frame++) {
        for (TeamColor team : TeamColor.values()) {
          match.simulator().radio(team).send(commands);
        }
        match.step();
      }
      double each = (threadSeconds() - start) / IDLE_FRAMES;
      say(
          "Simulator alone: %.0f µs a frame, %.0f times real time",
          each * 1e6, Simulator.FRAME / each);
    }
  }

  private Match selfPlay(Division division) {
    var match = new Match(division, Settings.defaults(), seed);
    for (TeamColor team : TeamColor.values()) {
      match.join(team, setup, plugins);
    }
    return match.begin();
  }

  // The formats are all literals of this class.
  @SuppressWarnings("AnnotateFormatMethod")
  private static void say(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private static double threadSeconds() {
    return THREADS.getCurrentThreadCpuTime() / 1e9;
  }

  private static double processSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
