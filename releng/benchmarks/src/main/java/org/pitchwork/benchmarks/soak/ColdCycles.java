package org.pitchwork.benchmarks.soak;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.Rehearsal;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.testkit.classpath.ClasspathPlugins;

/**
 * The processor time of the slowest cycle in a JVM's first ten seconds of play. With the argument
 * {@code unrehearsed} it leaves out what a live run does against that.
 */
public final class ColdCycles {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private long mark;
  private long slowest;

  private ColdCycles() {}

  public static void main(String[] arguments) {
    new ColdCycles().run(!List.of(arguments).contains("unrehearsed"));
  }

  private void run(boolean rehearsed) {
    Plugins plugins = Plugins.of(ClasspathPlugins.load());
    if (rehearsed) {
      Rehearsal.of(Setup.DEFAULT, plugins);
    }
    try (Match match = new Match(Division.B, Settings.defaults(), 1).lineUp()) {
      match.join(TeamColor.BLUE, Setup.DEFAULT, plugins).referee().give(RefereeCommand.FORCE_START);
      long ready = THREADS.getCurrentThreadCpuTime();
      // The team cycles straight after the simulator's last watcher.
      match.simulator().watch(truth -> mark = THREADS.getCurrentThreadCpuTime());
      match.onCycle(
          (team, report) -> slowest = Math.max(slowest, THREADS.getCurrentThreadCpuTime() - mark));
      match.play(10);
      System.out.printf(
          Locale.ROOT, "Ready after %.0f ms; slowest cycle %.1f ms%n", ready / 1e6, slowest / 1e6);
    }
  }
}
