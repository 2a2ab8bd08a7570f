package org.pitchwork.benchmarks.match;

import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.match.scenario.Trial;
import org.pitchwork.sim.physics.Chassis;

/**
 * Shoots at an unaided keeper from random spots. The shooter faces the middle of the goal and turns
 * to its corner just before it kicks. A shot is within reach if a robot that starts where the
 * keeper is, reacts as soon as the delays allow and uses its motors to the full, gets its body in
 * the way. With {@code -Dplots=FOLDER}, each such shot that goes in is drawn there.
 */
public final class KeeperBenchmark {
  private static final Field FIELD = Field.DIVISION_B;
  private static final double SEAT = RobotSpec.SSL.kickerDistance() + Ball.RADIUS + 0.001;
  private static final double SETTLING = 1.2;

  /** Seconds: the default vision and command delays, and two frames to see the ball move. */
  private static final double REACTION = 0.035 + 0.01 + 2 / 60.0;

  private enum Reach {
    STANDING,
    MOVING,
    NONE
  }

  private record Shot(Reach reach, boolean saved) {}

  private KeeperBenchmark() {}

  public static void main(String[] arguments) {
    Bench bench = Bench.of(arguments, 300);
    List<Shot> shots =
        LongStream.range(0, bench.count())
            .mapToObj(i -> shoot(bench, bench.firstSeed() + i))
            .flatMap(Optional::stream)
            .toList();
    report("on target", shots);
    report("within reach", shots.stream().filter(shot -> shot.reach() != Reach.NONE).toList());
    report(
        "within reach only by moving",
        shots.stream().filter(shot -> shot.reach() == Reach.MOVING).toList());
  }

  private static void report(String kind, List<Shot> shots) {
    long saved = shots.stream().filter(Shot::saved).count();
    Bench.say(
        "Saved %d of %d shots %s: %.1f%%", saved, shots.size(), kind, 100.0 * saved / shots.size());
  }

  /** Returns the shot, unless it went wide. */
  private static Optional<Shot> shoot(Bench bench, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    Vec2 ball =
        FIELD
            .ourGoal()
            .plus(Vec2.polar(random.nextDouble(1.6, 5), Rotation.of(random.nextDouble(-1, 1))));
    Vec2 from = FIELD.playingArea().grown(-0.2).clamp(ball);
    Vec2 aim = FIELD.ourGoal().plus(new Vec2(0, random.nextDouble(-0.47, 0.47)));
    Kick kick = Kick.flat(random.nextDouble(4, 6.4));
    Situation situation =
        new Situation()
            .seed(seed)
            .team(BLUE, bench.setup())
            .robot(BLUE, 0, -4.3, 0, 0)
            // A team of one would send its keeper out for the ball. This one is too far away to
            // help.
            .robot(BLUE, 1, 4.3, from.y() > 0 ? -2.8 : 2.8, 0)
            .robot(shooter(from, FIELD.ourGoal()))
            .ball(from.x(), from.y())
            .command("force-start")
            .at(SETTLING, match -> match.simulator().place(shooter(from, aim)))
            .always("no goal")
            .within(SETTLING + 2.5);
    try (Trial trial = situation.start(bench.plugins())) {
      Optional<Reach> reach = watch(trial, kick);
      boolean saved = trial.outcome().held();
      String plots = System.getProperty("plots");
      if (plots != null && !saved && reach.orElse(Reach.NONE) != Reach.NONE) {
        trial.outcome().plot(Path.of(plots, "keeper-" + seed + ".svg"));
      }
      return reach.map(how -> new Shot(how, saved));
    }
  }

  private static Optional<Reach> watch(Trial trial, Kick kick) {
    Match match = trial.match();
    var fire = new RobotCommand(1, Twist.ZERO, WheelSpeeds.of(), Optional.of(kick), 0);
    while (match.ball().speed() < 1 && !trial.isDecided()) {
      trial.step();
      if (match.time() > Situation.WARM_UP + SETTLING + 0.01) {
        match.simulator().radio(YELLOW).send(List.of(fire));
      }
    }
    Optional<Reach> reach = reach(match.ball(), match.robot(BLUE, 0).position());
    while (!trial.isDecided()) {
      trial.step();
    }
    return reach;
  }

  private static Optional<Reach> reach(Ball shot, Vec2 keeper) {
    Reach reach = Reach.NONE;
    for (double time = 0; time < 2.5; time += 0.002) {
      Vec2 ball = shot.after(time).position();
      if (ball.x() < FIELD.ourGoal().x()) {
        return Optional.of(reach)
            .filter(any -> Math.abs(ball.y()) < FIELD.goalWidth() / 2 - Ball.RADIUS);
      }
      double gap = ball.distanceTo(keeper) - RobotSpec.SSL.radius();
      if (gap <= 0) {
        reach = Reach.STANDING;
      } else if (reach == Reach.NONE
          && gap <= sprint(time - REACTION)
          && FIELD.ourDefenseArea().contains(ball)) {
        reach = Reach.MOVING;
      }
    }
    return Optional.empty();
  }

  /** Returns the metres that a robot goes sideways from standing, at full power. */
  private static double sprint(double seconds) {
    double drag = Chassis.SSL.drag();
    double time = Math.max(0, seconds);
    return Chassis.SSL.sideways() / drag * (time - (1 - Math.exp(-drag * time)) / drag);
  }

  private static Robot shooter(Vec2 ball, Vec2 aim) {
    return new Robot(YELLOW, 1, Pose.facing(ball.towards(aim, -SEAT), aim), Twist.ZERO);
  }
}
