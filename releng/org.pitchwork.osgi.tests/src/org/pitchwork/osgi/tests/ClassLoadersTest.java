package org.pitchwork.osgi.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.settings.Division;

/** A team that runs through updates of its plugins must not keep their old code in memory. */
class ClassLoadersTest {
  private static final int MOST_COLLECTIONS = 20;

  private final Plugins plugins = Framework.plugins();

  @Test
  void updatedStagesAndNodesLeaveNoClassLoaderBehind() throws Exception {
    try (var match = new Match(Division.B, Settings.defaults(), 1)) {
      match.join(TeamColor.BLUE, Setup.DEFAULT, plugins).begin();
      TeamLoop team = match.team(TeamColor.BLUE).orElseThrow();
      team.watchLayers(name -> true);
      team.watchTree(true);
      assertFreed(
          () ->
              Framework.await(
                  () -> {
                    match.play(0.5);
                    return match.report(TeamColor.BLUE).orElseThrow().braking().isEmpty();
                  }),
          "tracker.kalman",
          "soccer",
          "planner.tangent",
          "control.optimal",
          "avoidance.trajectory",
          "drive.holonomic");
    }
  }

  /**
   * Updates Pitchwork's bundles with these endings; {@code use} runs their code before and after.
   */
  static void assertFreed(Runnable use, String... names)
      throws BundleException, InterruptedException {
    use.run();
    Map<String, WeakReference<ClassLoader>> old = new TreeMap<>();
    for (String name : names) {
      Bundle bundle = Framework.bundle("org.pitchwork." + name);
      old.put(name, new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
      bundle.update();
      var refreshed = new CountDownLatch(1);
      Framework.context()
          .getBundle(0)
          .adapt(FrameworkWiring.class)
          .refreshBundles(List.of(bundle), event -> refreshed.countDown());
      refreshed.await();
    }
    use.run();
    for (int i = 0; i < MOST_COLLECTIONS && !old.isEmpty(); i++) {
      System.gc();
      Thread.sleep(10);
      old.values().removeIf(loader -> loader.refersTo(null));
    }
    assertEquals(List.of(), List.copyOf(old.keySet()), "bundles whose old code is still held");
  }
}
