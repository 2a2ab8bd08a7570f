package org.pitchwork.benchmarks.vision;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;

/** Flat kicks and chips from random places, under two and four realistic cameras. */
public final class KickTrials {
  private static final int TRIALS = 200;
  private static final int RUN_UP_FRAME = 40;
  private static final int MOST_FRAMES = 200;

  private final Sample speedError = new Sample();
  private final Sample secondAhead = new Sample();
  private final Sample landingMiss = new Sample();
  private final Sample framesToNotice = new Sample();
  private int falseChips;

  private int lateChips;
  private final TeamColor watching;

  private KickTrials(TeamColor watching) {
    this.watching = watching;
  }

  public static void main(String[] arguments) {
    report("our own", new KickTrials(TeamColor.BLUE));
    report("an opponent's", new KickTrials(TeamColor.YELLOW));
  }

  private static void report(String whose, KickTrials trials) {
    for (int seed = 0; seed < TRIALS; seed++) {
      var random = new SplittableRandom(seed);
      trials.run(Kick.flat(random.nextDouble(2, 6.5)), random, seed);
      trials.run(Kick.chipped(random.nextDouble(2, 5)), random, seed);
    }
    System.out.println(TRIALS + " of each, " + whose + "; median and 95th percentile");
    print("flat: speed error after 5 frames, %", trials.speedError, 100);
    print("flat: miss one second ahead, after 5 frames, mm", trials.secondAhead, 1e3);
    print("chip: frames until it is seen to fly", trials.framesToNotice, 1);
    print("chip: miss of the landing point at the apex, mm", trials.landingMiss, 1e3);
    System.out.println("chips not seen to fly by their apex: " + trials.lateChips);
    System.out.println("flat kicks that were ever taken for a chip: " + trials.falseChips);
  }

  private void run(Kick kick, SplittableRandom random, int seed) {
    Simulator simulator = setUp(random, seed);
    var watcher = new Watcher(simulator, watching);
    int since = 0;
    int flyingFrom = MOST_FRAMES;
    for (int frame = 0; frame < MOST_FRAMES && since < 25; frame++) {
      var velocity = Twist.of(frame > RUN_UP_FRAME && since == 0 ? 0.5 : 0, 0, 0);
      watcher.step(List.of(Watcher.command(0, velocity, Optional.of(kick))));
      Ball truth = simulator.truth().ball();
      since += since > 0 || truth.speed() > 1.2 ? 1 : 0;
      if (since == 0) {
        continue;
      }
      Ball seen = watcher.tracker.latest().orElseThrow().ball().orElseThrow();
      flyingFrom = seen.isFlying() ? Math.min(flyingFrom, since) : flyingFrom;
      if (kick.chip() && truth.climb() <= 0) {
        landingMiss.add(landing(seen).distanceTo(landing(truth)));
        if (flyingFrom < MOST_FRAMES) {
          framesToNotice.add(flyingFrom);
        } else {
          lateChips++;
        }
        return;
      }
      if (!kick.chip() && since == 5) {
        speedError.add(Math.abs(seen.speed() / truth.speed() - 1));
        secondAhead.add(seen.after(1).position().distanceTo(truth.after(1).position()));
      }
    }
    falseChips += flyingFrom < MOST_FRAMES ? 1 : 0;
  }

  /** Four bystanders on the seams let the tracker learn the cameras' offsets, as in a match. */
  private static Simulator setUp(SplittableRandom random, int seed) {
    Settings settings =
        Settings.defaults()
            .with(SimSettings.VISION_DELAY, 0)
            .with(SimSettings.CAMERAS, seed % 2 == 0 ? 2 : 4);
    var simulator = new Simulator(Division.B, settings, random.nextLong());
    var place = new Vec2(random.nextDouble(-4, 4), random.nextDouble(-2.5, 2.5));
    var scatter = new Vec2(random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    Pose kicker = Pose.facing(place, place.withLength(-1.5).plus(scatter));
    simulator.place(new Robot(TeamColor.BLUE, 0, kicker, Twist.ZERO));
    simulator.place(Ball.restingAt(kicker.toField(new Vec2(0.2, 0))));
    for (int id = 0; id < 4; id++) {
      Rotation side = Rotation.ofDegrees(90 * id);
      var pose = Pose.of(4.6 * side.cos(), 3.1 * side.sin(), 0);
      simulator.place(new Robot(TeamColor.YELLOW, id, pose, Twist.ZERO));
    }
    return simulator;
  }

  private static Vec2 landing(Ball ball) {
    return ball.after(ball.timeToLand()).position();
  }

  private static void print(String name, Sample sample, double scale) {
    System.out.printf(
        Locale.ROOT,
        "%-50s %6.1f %6.1f%n",
        name,
        scale * sample.percentile(50),
        scale * sample.percentile(95));
  }
}
