package org.pitchwork.benchmarks.match;

import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.scenario.Outcome;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.match.statistics.Count;
import org.pitchwork.sim.Lineup;
import org.pitchwork.sim.settings.Division;

/**
 * Orders random ball placements with both full teams on the field, in both divisions. A third of
 * the balls lie against a wall. With {@code -Dplots=FOLDER}, each failure is drawn there.
 */
public final class PlacementBenchmark {
  private PlacementBenchmark() {}

  public static void main(String[] arguments) {
    Bench bench = Bench.of(arguments, 100);
    int placed = 0;
    int interfered = 0;
    double seconds = 0;
    for (long seed = bench.firstSeed(); seed < bench.firstSeed() + bench.count(); seed++) {
      Outcome outcome = situation(bench, seed).run(bench.plugins());
      interfered += Math.min(1, outcome.match().statistics().count(Count.FOULS, YELLOW));
      if (outcome.held()) {
        placed++;
        seconds += outcome.seconds();
      } else {
        Bench.say("seed %d: %s", seed, outcome.story());
        String plots = System.getProperty("plots");
        if (plots != null) {
          outcome.plot(Path.of(plots, "placement-" + seed + ".svg"));
        }
      }
    }
    Bench.say(
        "Placed %d of %d, in %.1f s on average; the other team fouled in %d",
        placed, bench.count(), seconds / placed, interfered);
  }

  private static Situation situation(Bench bench, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    Division division = random.nextInt(4) == 0 ? Division.A : Division.B;
    Vec2 target = target(division.field(), random);
    RefereeCommand next =
        random.nextInt(4) == 0
            ? RefereeCommand.FORCE_START
            : RefereeCommand.of(RefereeCommand.Kind.FREE_KICK, BLUE);
    var situation = new Situation().division(division).seed(seed);
    for (TeamColor team : TeamColor.values()) {
      situation.team(team, bench.setup()).lineup(team);
    }
    return situation
        .ball(Ball.restingAt(ball(division, random)))
        .at(0, match -> match.referee().orderPlacement(BLUE, target, next))
        .always("no placement-failed")
        .eventually("placement-succeeded")
        .within(30);
  }

  /** Returns a spot that robots can reach: not in or behind a goal, and not under a robot. */
  private static Vec2 ball(Division division, RandomGenerator random) {
    Field field = division.field();
    Rectangle floor = field.walls().grown(-Ball.RADIUS);
    boolean onWall = random.nextInt(3) == 0;
    while (true) {
      Vec2 inside = anywhere(floor, random);
      Vec2 spot = onWall ? floor.pushOut(inside, 0) : inside;
      boolean atGoal =
          Math.abs(spot.x()) > field.length() / 2
              && Math.abs(spot.y()) < field.goalWidth() / 2 + 0.1;
      boolean covered =
          Lineup.of(division, spot.x() > 0 ? YELLOW : BLUE, YELLOW).stream()
              .anyMatch(robot -> robot.position().distanceTo(spot) < 0.15);
      if (!atGoal && !covered) {
        return spot;
      }
    }
  }

  /** Returns a spot at which a free kick may be taken. */
  private static Vec2 target(Field field, RandomGenerator random) {
    while (true) {
      Vec2 spot = anywhere(field.playingArea().grown(-0.2), random);
      if (Math.min(
              field.ourDefenseArea().distanceTo(spot), field.theirDefenseArea().distanceTo(spot))
          >= 1) {
        return spot;
      }
    }
  }

  private static Vec2 anywhere(Rectangle area, RandomGenerator random) {
    return new Vec2(
        random.nextDouble(area.minX(), area.maxX()), random.nextDouble(area.minY(), area.maxY()));
  }
}
