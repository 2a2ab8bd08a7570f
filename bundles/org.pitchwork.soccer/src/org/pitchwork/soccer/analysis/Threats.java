package org.pitchwork.soccer.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tree.NodeContext;

/** Ranks the opponents by the shot that each could take after a pass, where it is or is running. */
public final class Threats {
  /** The share by which an opponent must overtake another to take its rank. */
  private static final double RANK_MARGIN = 0.12;

  /** Seconds of an opponent's run that count. */
  private static final double RUN = 0.7;

  /** Metres beyond the depth of our area from which a shot is no threat. */
  private static final double RANGE = 6;

  /** What a shot is worth when the ball must be stopped first, against one with one touch. */
  private static final double STOPPED_SHARE = 0.75;

  /** Metres by which another opponent must be nearer to the ball to be the one at it. */
  private static final double AT_BALL_MARGIN = 0.3;

  /** How many times as much a shot counts once the pass for it has been played. */
  private static final double CERTAIN = 2;

  /** An opponent, rated from 0 (harmless) to 1 (a tap-in). */
  public record Threat(int id, Vec2 position, Vec2 velocity, double rating) {}

  private final Situation situation;
  private final int[] ranks = new int[Robot.ID_COUNT];
  private List<Threat> ranked = List.of();
  private int atBall = -1;
  private double rankedAt = Double.NaN;

  Threats(Situation situation) {
    this.situation = situation;
  }

  /** Returns the one that all nodes of a tree share. */
  public static Threats of(NodeContext context) {
    Situation situation = Situation.of(context);
    return context.shared(Threats.class, () -> new Threats(situation));
  }

  /** Returns the worst first, less their keeper, their spares and the one that plays the ball. */
  public List<Threat> ranked() {
    if (rankedAt != situation.time()) {
      rankedAt = situation.time();
      ranked = rank();
    }
    return ranked;
  }

  /** Returns the rating of a shot from a point. */
  public double ofShot(Vec2 point) {
    Field field = situation.field();
    Vec2 way = point.minus(field.ourGoal());
    double near = Ramp.of(way.length() - field.defenseDepth(), RANGE, 0.3);
    return near * near * (0.65 + 0.35 * Math.max(0, way.withLength(1).x()));
  }

  private List<Threat> rank() {
    var robots = new ArrayList<>(situation.opponents());
    robots.removeIf(robot -> robot.id() == situation.game().them().keeper());
    situation
        .field()
        .ourSubstitutionArea()
        .ifPresent(area -> robots.removeIf(robot -> robot.position().x() > -area.maxX()));
    Vec2 ball = situation.race().threat();
    int former = atBall;
    // During their pass the receiver is the worst threat, and the passer not yet one.
    atBall =
        situation.race().isTheirPass()
            ? former
            : robots.stream()
                .filter(robot -> robot.position().distanceTo(ball) < 1.5)
                .min(
                    Comparator.comparingDouble(
                        robot ->
                            situation.stoppingPoint(robot).distanceTo(ball)
                                - (robot.id() == former ? AT_BALL_MARGIN : 0)))
                .map(Robot::id)
                .orElse(-1);
    var threats = new ArrayList<Threat>();
    for (Robot robot : robots) {
      if (situation.race().isTheirPass()
          && situation.race().theirFirst().filter(robot::equals).isPresent()) {
        threats.add(new Threat(robot.id(), ball, Vec2.ZERO, ofShot(ball) * CERTAIN));
      } else if (robot.id() != atBall) {
        Vec2 soon =
            situation
                .field()
                .playingArea()
                .clamp(robot.position().plus(robot.velocity().linear().times(RUN)));
        threats.add(
            new Threat(
                robot.id(),
                robot.position(),
                robot.velocity().linear(),
                Math.max(afterPass(ball, robot.position()), afterPass(ball, soon))));
      }
    }
    threats.sort(
        Comparator.comparingDouble(
            threat -> -threat.rating() * (1 - RANK_MARGIN * Math.min(4, ranks[threat.id()]))));
    Arrays.fill(ranks, 1);
    for (int i = 0; i < threats.size(); i++) {
      ranks[threats.get(i).id()] = i;
    }
    return List.copyOf(threats);
  }

  private double afterPass(Vec2 ball, Vec2 point) {
    double cosine =
        ball.minus(point).withLength(1).dot(situation.field().ourGoal().minus(point).withLength(1));
    return ofShot(point) * (STOPPED_SHARE + (1 - STOPPED_SHARE) * Ramp.of(cosine, -0.3, 0.3));
  }
}
