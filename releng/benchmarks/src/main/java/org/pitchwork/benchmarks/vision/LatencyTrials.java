package org.pitchwork.benchmarks.vision;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;

/** Four robots dash between random goals in the realistic simulator, at delays of 20 to 150 ms. */
public final class LatencyTrials {
  private static final int ROBOTS = 4;
  private static final int SEEDS = 5;
  private static final int FRAMES = 1200;
  private static final double LANE = 1.4;

  private final Sample settled = new Sample();
  private final Sample estimates = new Sample();
  private final Sample predictedMiss = new Sample();
  private final Sample latestMiss = new Sample();

  private LatencyTrials() {}

  public static void main(String[] arguments) {
    System.out.println("delay  estimate  within a frame after  p95 miss: predicted  unpredicted");
    for (int millis : new int[] {20, 45, 70, 100, 125, 150}) {
      var trials = new LatencyTrials();
      for (int seed = 1; seed <= SEEDS; seed++) {
        trials.run(millis / 1e3, seed);
      }
      System.out.printf(
          Locale.ROOT,
          "%3d ms  %3.0f-%3.0f ms  %.2f s at worst  %18.0f mm  %8.0f mm%n",
          millis,
          1e3 * trials.estimates.percentile(0),
          1e3 * trials.estimates.percentile(100),
          trials.settled.percentile(100),
          1e3 * trials.predictedMiss.percentile(95),
          1e3 * trials.latestMiss.percentile(95));
    }
  }

  /** The radio takes one frame of the delay, so a command lands as the next picture is taken. */
  private void run(double delay, int seed) {
    Settings settings =
        Settings.defaults()
            .with(SimSettings.COMMAND_DELAY, Simulator.FRAME)
            .with(SimSettings.VISION_DELAY, delay - Simulator.FRAME);
    var simulator = new Simulator(Division.B, settings, seed);
    var watcher = new Watcher(simulator, TeamColor.BLUE);
    var random = new SplittableRandom(seed);
    var drivers = new ArrayList<Driver>();
    for (int id = 0; id < ROBOTS; id++) {
      drivers.add(new Driver(Pose.of(-1, LANE * (id - 1.5), 0), random.split()));
      simulator.place(new Robot(TeamColor.BLUE, id, drivers.get(id).goal, Twist.ZERO));
    }
    double lastWrong = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
      List<Robot> predicted = watcher.predicted().map(Estimate::robots).orElse(List.of());
      List<Robot> latest = watcher.tracker.latest().map(Estimate::robots).orElse(List.of());
      watcher.step(predicted.stream().map(it -> drivers.get(it.id()).steer(it)).toList());
      double estimate = watcher.context.values().getOrDefault("tracker/latency", Double.NaN);
      lastWrong =
          Math.abs(estimate - delay) <= Simulator.FRAME ? lastWrong : simulator.clock().now();
      if (frame >= FRAMES / 4) {
        estimates.add(estimate);
        measure(predicted, simulator.truth(), predictedMiss);
        measure(latest, simulator.truth(), latestMiss);
      }
    }
    settled.add(lastWrong);
  }

  private static void measure(List<Robot> believed, Truth truth, Sample misses) {
    for (Robot robot : believed) {
      misses.add(robot.position().distanceTo(truth.robots().get(robot.id()).position()));
    }
  }

  /** Keeps to a lane, and picks a new goal in it every second or so. */
  private static final class Driver {
    private final double lane;
    private final SplittableRandom random;
    private Pose goal;
    private Twist velocity = Twist.ZERO;
    private boolean started;

    Driver(Pose start, SplittableRandom random) {
      this.goal = start;
      this.lane = start.position().y();
      this.random = random;
    }

    RobotCommand steer(Robot robot) {
      if (!started || random.nextInt(80) == 0) {
        double y = lane + random.nextDouble(-0.4, 0.4);
        goal = Pose.of(random.nextDouble(-3, 3), y, random.nextDouble(-3, 3));
        started = true;
      }
      Vec2 way = goal.position().minus(robot.position());
      double speed = Math.min(Math.sqrt(4.5 * way.length()), 5 * way.length());
      var wanted =
          new Twist(way.withLength(speed), 5 * robot.pose().heading().turnTo(goal.heading()));
      velocity = RobotSpec.SSL.limits().approach(velocity, wanted, Simulator.FRAME);
      return Watcher.command(robot.id(), velocity.toBody(robot.pose().heading()), Optional.empty());
    }
  }
}
