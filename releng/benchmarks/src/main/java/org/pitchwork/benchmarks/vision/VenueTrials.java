package org.pitchwork.benchmarks.vision;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.testkit.FakeContext;

/**
 * The tracker against the truth of simulated matches, with and without a venue's faults. What the
 * referee has just moved by hand is left out, and so are robots that no camera shows in any way.
 */
public final class VenueTrials {
  private static final int SEEDS = 4;
  private static final double SECONDS = 150;

  /** Seconds in which the tracker is to find what was moved by hand. */
  private static final double GRACE = 0.5;

  /** Metres in a frame that only a hand moves something. */
  private static final double JUMP = 0.15;

  private final Map<Double, Truth> truths = new HashMap<>();
  private final List<Vec2> detected = new ArrayList<>();
  private final WorldTracker tracker =
      Watcher.PLUGINS.require(Slot.TRACKER, "kalman").create(new FakeContext());
  private Optional<Truth> last = Optional.empty();
  private double movedAt;

  private VenueTrials() {}

  public static void main(String[] args) {
    System.out.println(Misses.HEAD);
    for (String preset : List.of("realistic", "venue")) {
      var misses = new Misses();
      for (int seed = 1; seed <= SEEDS; seed++) {
        new VenueTrials().play(Settings.defaults().with(SimSettings.PRESET, preset), seed, misses);
      }
      System.out.println(misses.row(preset));
    }
  }

  private void play(Settings settings, long seed, Misses misses) {
    try (var match = new Match(seed % 2 == 0 ? Division.A : Division.B, settings, seed);
        VisionSource vision = match.simulator().openVision()) {
      match.join(TeamColor.BLUE, Setup.DEFAULT, Watcher.PLUGINS);
      match.join(TeamColor.YELLOW, Setup.DEFAULT, Watcher.PLUGINS).begin();
      match.simulator().watch(truth -> truths.put(truth.time(), truth));
      while (!match.isOverBy(SECONDS)) {
        match.step();
        detected.clear();
        vision.poll().forEach(this::observe);
        tracker.latest().ifPresent(estimate -> score(estimate, misses));
      }
    }
  }

  private void observe(Received<VisionPacket> packet) {
    tracker.observe(packet);
    packet.message().frame().orElseThrow().robots().forEach(it -> detected.add(it.position()));
  }

  private void score(Estimate estimate, Misses misses) {
    Truth truth = truths.remove(estimate.time());
    if (truth == null) {
      return;
    }
    if (last.filter(before -> wasMoved(before, truth)).isPresent()) {
      movedAt = truth.time();
    }
    last = Optional.of(truth);
    if (truth.time() - movedAt > GRACE) {
      List<Robot> hidden =
          truth.robots().stream()
              .filter(it -> detected.stream().allMatch(at -> at.distanceTo(it.position()) > 0.05))
              .toList();
      misses.add(estimate, truth.robots(), hidden, Optional.of(truth.ball()));
    }
  }

  private static boolean wasMoved(Truth before, Truth now) {
    return before.robots().size() != now.robots().size()
        || before.ball().position().distanceTo(now.ball().position()) > JUMP
        || now.robots().stream()
            .anyMatch(
                robot ->
                    Misses.find(before.robots(), robot)
                        .filter(it -> it.position().distanceTo(robot.position()) < JUMP)
                        .isEmpty());
  }
}
