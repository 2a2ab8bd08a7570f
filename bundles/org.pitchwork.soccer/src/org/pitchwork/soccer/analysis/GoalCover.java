package org.pitchwork.soccer.analysis;

import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;

/** Where to stand so as to hide our goal from the ball. */
public final class GoalCover {
  private static final double AREA_MARGIN = 0.06;
  private static final double SHOULDER_GAP = 0.025;
  private static final double OPEN_SPACING = 1;
  private static final double STUCK_TIME = 3.5;
  private static final double KEEPER_REACH = 0.3;

  /** Points on each side of the goal's middle, and the weight of one that is covered. */
  private static final int AIMS = 4;

  private static final double TRUST = 0.25;

  private GoalCover() {}

  /** Returns the point of our goal line that halves the angle which the goal shows to a threat. */
  public static Vec2 middle(Field field, Vec2 threat) {
    Vec2 low = field.ourGoal().plus(new Vec2(0, -field.goalWidth() / 2));
    Vec2 high = field.ourGoal().plus(new Vec2(0, field.goalWidth() / 2));
    double toLow = threat.distanceTo(low);
    return low.interpolate(high, toLow / (toLow + threat.distanceTo(high)));
  }

  /**
   * Tells whether the ball lies in our defense area, or is stuck so close that the keeper may come.
   */
  public static boolean isKeepersBall(Situation situation) {
    double reach = situation.stuckFor() > STUCK_TIME ? KEEPER_REACH : situation.spec().radius() / 2;
    return situation.ballRestsIn(situation.field().ourDefenseArea().grown(reach));
  }

  /** Returns the metres between the centres of neighbours in the wall. */
  public static double wallSpacing(Situation situation) {
    // Shoulder to shoulder, since a gap would deflect shots, unless the keeper must kick through.
    boolean open = situation.game().phase() == Phase.RUNNING && isKeepersBall(situation);
    return open ? OPEN_SPACING : 2 * situation.spec().radius() + SHOULDER_GAP;
  }

  /**
   * Returns the spot in a wall along our defense area that is {@code left} metres off its middle.
   */
  public static Vec2 wallSpot(Field field, double radius, Vec2 threat, double left) {
    Vec2 from = middle(field, threat);
    Vec2 ahead =
        new Vec2(Math.max(0.3, threat.x() - from.x()), threat.y() - from.y()).withLength(1);
    Rectangle edge = field.ourDefenseArea().grown(radius + AREA_MARGIN);
    Vec2 start = from.plus(ahead.left().times(left));
    Vec2 spot = start.plus(ahead.times(exit(edge, start, ahead)));
    return new Vec2(Math.max(spot.x(), from.x() + radius), spot.y());
  }

  /** Returns the spot at the edge of their defense area between a ball and their goal. */
  static Vec2 edgeOfTheirArea(Field field, double radius, Vec2 ball) {
    return wallSpot(field, radius, ball.negated(), 0).negated();
  }

  /**
   * Returns where to stand against the one-touch shot of an opponent at a point.
   *
   * @param distance metres from the opponent, at least, while there is that much room
   */
  public static Vec2 markingSpot(Situation situation, Vec2 opponent, double distance) {
    Field field = situation.field();
    double radius = situation.spec().radius();
    Rectangle closed = field.ourDefenseArea().grown(radius + AREA_MARGIN);
    Vec2 at = field.playingArea().clamp(opponent);
    Vec2 edge = wallSpot(field, radius, at, 0);
    double room = closed.contains(at) ? 0 : at.distanceTo(edge);
    Vec2 toBall = situation.ball().position().minus(at).withLength(1);
    // Far out, a step towards the ball lets the marker cut off the pass too.
    Vec2 way = edge.minus(at).withLength(1).plus(toBall.times(0.35 * Ramp.of(room, 1, 2.5)));
    Vec2 behind =
        at.plus(
            way.withLength(
                Math.min(room, Math.max(distance, situation.style().markingDepth() * room))));
    // With no room behind the opponent, only the pass can be blocked.
    Vec2 spot =
        behind.interpolate(at.plus(toBall.times(3 * radius)), Ramp.of(room, 2 * radius, radius));
    return closed.contains(spot) ? wallSpot(field, radius, spot, 0) : spot;
  }

  /** Returns the middle of what our field players leave open of our goal, as a threat sees it. */
  public static Vec2 openMiddle(Situation situation, Vec2 threat) {
    Field field = situation.field();
    double sum = 0;
    double weights = 0;
    for (int i = -AIMS; i <= AIMS; i++) {
      double y = field.goalWidth() / 2 * i / AIMS;
      var shot = new Segment(threat, field.ourGoal().plus(new Vec2(0, y)));
      double open = 1;
      for (Robot mate : situation.world().ours()) {
        // A robot right at the ball is soon dribbled past.
        if (!situation.isKeeper(mate) && mate.position().distanceTo(threat) > 0.35) {
          open = Math.min(open, Ramp.of(shot.distanceTo(mate.position()), 0.06, 0.14));
        }
      }
      sum += (open + TRUST) * y;
      weights += open + TRUST;
    }
    Vec2 middle = middle(field, threat);
    return new Vec2(middle.x(), middle.y() + sum / weights);
  }

  /** Returns how far a ray that leads up the field goes before it leaves a rectangle. */
  private static double exit(Rectangle area, Vec2 from, Vec2 ahead) {
    double front = (area.maxX() - from.x()) / ahead.x();
    double side = ((ahead.y() > 0 ? area.maxY() : area.minY()) - from.y()) / ahead.y();
    return ahead.y() == 0 ? front : Math.min(front, side);
  }
}
