package org.pitchwork.soccer.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tree.NodeContext;

/** Ranks the opponents that could get a pass, the nearest to our goal first. */
public final class Threats {
  /** Metres by which an opponent must overtake another to take its rank. */
  private static final double RANK_MARGIN = 0.4;

  private final Situation situation;
  private final int[] ranks = new int[Robot.ID_COUNT];
  private List<Robot> ranked = List.of();
  private int atBall = -1;
  private double rankedAt = Double.NaN;

  private Threats(Situation situation) {
    this.situation = situation;
  }

  /** Returns the one that all nodes of a tree share. */
  public static Threats of(NodeContext context) {
    Situation situation = Situation.of(context);
    return context.shared(Threats.class, () -> new Threats(situation));
  }

  /** Returns the opponents, less their keeper, their spares and the one at the ball. */
  public List<Robot> ranked() {
    if (rankedAt != situation.time()) {
      rankedAt = situation.time();
      ranked = rank();
    }
    return ranked;
  }

  private List<Robot> rank() {
    var robots = new ArrayList<>(situation.opponents());
    robots.removeIf(robot -> robot.id() == situation.game().them().keeper());
    situation
        .field()
        .ourSubstitutionArea()
        .ifPresent(area -> robots.removeIf(robot -> robot.position().x() > -area.maxX()));
    Vec2 ball = situation.ball().position();
    // A ball that passes by does not release a robot from being marked.
    if (situation.ball().speed() < 1) {
      atBall =
          robots.stream()
              .min(
                  Comparator.comparingDouble(
                      robot ->
                          robot.position().distanceTo(ball)
                              - (robot.id() == atBall ? RANK_MARGIN : 0)))
              .map(Robot::id)
              .orElse(-1);
    }
    robots.removeIf(robot -> robot.id() == atBall);
    Vec2 goal = situation.field().ourGoal();
    robots.sort(
        Comparator.comparingDouble(
            robot -> robot.position().distanceTo(goal) + RANK_MARGIN * ranks[robot.id()]));
    Arrays.fill(ranks, 1);
    for (int i = 0; i < robots.size(); i++) {
      ranks[robots.get(i).id()] = i;
    }
    return List.copyOf(robots);
  }
}
