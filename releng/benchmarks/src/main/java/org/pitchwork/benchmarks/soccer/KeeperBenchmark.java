package org.pitchwork.benchmarks.soccer;

import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.util.Locale;
import java.util.SplittableRandom;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.geometry.ArrivalTime;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.scenario.Outcome;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.SimSettings;

/**
 * Shoots at the keeper alone, from random places and at 3 to 6.5 m/s. A shot is in reach if a robot
 * that set off from the keeper's true place, one delay after the kick and at its full acceleration,
 * would touch the ball anywhere before the line.
 */
public final class KeeperBenchmark {
  private static final Field FIELD = Field.DIVISION_B;
  private static final double KICK_AT = 1.5;
  private static final double DELAY =
      SimSettings.VISION_DELAY.defaultValue()
          + SimSettings.COMMAND_DELAY.defaultValue()
          + Simulator.FRAME;

  private KeeperBenchmark() {}

  public static void main(String[] arguments) {
    Cases cases = Cases.of(arguments, 300);
    int inReach = 0;
    int saved = 0;
    for (long seed : cases.seeds()) {
      Ball shot = shot(new SplittableRandom(seed));
      var reachable = new boolean[1];
      Outcome outcome =
          situation(cases, shot)
              .seed(seed)
              .at(
                  KICK_AT,
                  match ->
                      reachable[0] = isInReach(match.robot(BLUE, 0), shot, cases.setup().robot()))
              .run(cases.plugins());
      inReach += reachable[0] ? 1 : 0;
      saved += reachable[0] && outcome.held() ? 1 : 0;
      if (reachable[0] && !outcome.held()) {
        System.err.printf(
            Locale.ROOT,
            "seed %d: let in a shot from (%.2f, %.2f) at %.1f m/s%n",
            seed,
            shot.position().x(),
            shot.position().y(),
            shot.speed());
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d shots on goal, %d in reach, %d of those saved: %.1f%%%n",
        cases.count(),
        inReach,
        saved,
        100.0 * saved / inReach);
  }

  private static Situation situation(Cases cases, Ball shot) {
    Vec2 shooter = shot.position().minus(shot.velocity().withLength(0.11));
    return new Situation()
        .team(BLUE, cases.setup())
        .robot(BLUE, 0, FIELD.ourGoal().x() + 0.3, 0, 0)
        .robot(YELLOW, 1, shooter.x(), shooter.y(), shot.velocity().direction().radians())
        .ball(Ball.restingAt(shot.position()))
        .command("free-kick yellow")
        .at(KICK_AT, match -> match.simulator().place(shot))
        .always("no goal by yellow")
        .within(KICK_AT + shot.timeToTravel(shot.position().distanceTo(FIELD.ourGoal())) + 1.5);
  }

  private static Ball shot(SplittableRandom random) {
    Vec2 from;
    do {
      from = new Vec2(random.nextDouble(-4, 0), random.nextDouble(-2.5, 2.5));
    } while (FIELD.ourDefenseArea().distanceTo(from) < 0.2);
    double post = FIELD.goalWidth() / 2 - 2 * Ball.RADIUS;
    Vec2 to = FIELD.ourGoal().plus(new Vec2(0, random.nextDouble(-post, post)));
    return Ball.restingAt(from).kicked(to.minus(from).withLength(random.nextDouble(3, 6.5)), 0);
  }

  private static boolean isInReach(Robot keeper, Ball shot, RobotSpec spec) {
    for (double time = 0;
        time < 5 && shot.after(time).position().x() > FIELD.ourGoal().x();
        time += 0.002) {
      double needed =
          ArrivalTime.toPass(
              keeper.position(),
              Vec2.ZERO,
              shot.after(time).position(),
              spec.radius() + Ball.RADIUS,
              spec.limits());
      if (needed == 0 || needed + DELAY <= time) {
        return true;
      }
    }
    return false;
  }
}
