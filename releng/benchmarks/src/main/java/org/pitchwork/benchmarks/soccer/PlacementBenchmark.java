package org.pitchwork.benchmarks.soccer;

import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.util.Locale;
import java.util.SplittableRandom;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.scenario.Outcome;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.match.statistics.Count;
import org.pitchwork.sim.Lineup;
import org.pitchwork.sim.settings.Division;

/**
 * Has the ball placed from random places, a third of them against a wall, to random legal spots.
 * The divisions alternate, both teams play, and every fifth case has one robot only.
 */
public final class PlacementBenchmark {
  private PlacementBenchmark() {}

  public static void main(String[] arguments) {
    Cases cases = Cases.of(arguments, 100);
    int placed = 0;
    int fouls = 0;
    double seconds = 0;
    for (long seed : cases.seeds()) {
      Outcome outcome = situation(cases, seed).run(cases.plugins());
      fouls += outcome.match().statistics().count(Count.FOULS, YELLOW);
      if (outcome.held()) {
        placed++;
        seconds += outcome.seconds();
      } else {
        System.err.println("seed " + seed + ": " + outcome.story());
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d of %d placed, in %.1f s on average; %d fouls by the team that keeps away%n",
        placed,
        cases.count(),
        seconds / placed,
        fouls);
  }

  static Situation situation(Cases cases, long seed) {
    var random = new SplittableRandom(seed);
    Division division = seed % 2 == 0 ? Division.A : Division.B;
    Vec2 target = target(division.field(), random);
    RefereeCommand next =
        random.nextBoolean()
            ? RefereeCommand.FORCE_START
            : RefereeCommand.of(RefereeCommand.Kind.FREE_KICK, BLUE);
    var situation =
        new Situation()
            .division(division)
            .seed(seed)
            .team(BLUE, cases.setup())
            .team(YELLOW, cases.setup())
            .lineup(YELLOW)
            .ball(Ball.restingAt(ball(division, random)))
            .at(0, match -> match.referee().orderPlacement(BLUE, target, next))
            .always("no placement-failed")
            .eventually("placement-succeeded by blue")
            .within(30);
    return seed % 5 == 0
        ? situation.robot(Lineup.of(division, BLUE, YELLOW).get(1))
        : situation.lineup(BLUE);
  }

  /** Leaves out only what no robot can get at: under another robot, and just behind a goal. */
  private static Vec2 ball(Division division, SplittableRandom random) {
    Field field = division.field();
    Rectangle room = field.walls().grown(-Ball.RADIUS);
    boolean atWall = random.nextInt(3) == 0;
    while (true) {
      Vec2 inside = within(room, random);
      Vec2 ball = atWall ? room.clamp(inside.times(1.5)) : inside;
      boolean behindGoal =
          Math.abs(ball.x()) > field.length() / 2 + field.goalDepth() - Ball.RADIUS
              && Math.abs(ball.y()) < field.goalWidth() / 2 + 0.1;
      boolean taken =
          Lineup.of(division, BLUE, YELLOW).stream()
              .anyMatch(
                  robot ->
                      Math.min(
                              robot.position().distanceTo(ball),
                              robot.position().negated().distanceTo(ball))
                          < 0.12);
      if (!behindGoal && !taken && (!atWall || room.distanceTo(ball) == 0)) {
        return ball;
      }
    }
  }

  private static Vec2 target(Field field, SplittableRandom random) {
    Vec2 target;
    do {
      target = within(field.playingArea().grown(-0.2), random);
    } while (Math.min(
            field.ourDefenseArea().distanceTo(target), field.theirDefenseArea().distanceTo(target))
        < 1);
    return target;
  }

  private static Vec2 within(Rectangle area, SplittableRandom random) {
    return new Vec2(
        random.nextDouble(area.minX(), area.maxX()), random.nextDouble(area.minY(), area.maxY()));
  }
}
