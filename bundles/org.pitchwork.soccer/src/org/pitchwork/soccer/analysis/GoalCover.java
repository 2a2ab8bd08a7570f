package org.pitchwork.soccer.analysis;

import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;

/** Where to stand so as to hide our goal from the ball. */
public final class GoalCover {
  private static final double AREA_MARGIN = 0.06;
  private static final double SHOULDER_GAP = 0.025;
  private static final double OPEN_SPACING = 1;
  private static final double STUCK_TIME = 3.5;
  private static final double KEEPER_REACH = 0.3;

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
  public static Vec2 wallSpot(Field field, double radius, Vec2 ball, double left) {
    Vec2 threat =
        field.ourDefenseArea().contains(ball)
            ? new Vec2(field.ourDefenseArea().maxX(), ball.y())
            : ball;
    Vec2 from = middle(field, threat);
    Vec2 ahead =
        new Vec2(Math.max(0.3, threat.x() - from.x()), threat.y() - from.y()).withLength(1);
    Rectangle edge = field.ourDefenseArea().grown(radius + AREA_MARGIN);
    Vec2 start = from.plus(ahead.left().times(left));
    Vec2 spot = start.plus(ahead.times(exit(edge, start, ahead)));
    return new Vec2(Math.max(spot.x(), from.x() + radius), spot.y());
  }

  /** Returns how far a ray that leads up the field goes before it leaves a rectangle. */
  private static double exit(Rectangle area, Vec2 from, Vec2 ahead) {
    double front = (area.maxX() - from.x()) / ahead.x();
    double side = ((ahead.y() > 0 ? area.maxY() : area.minY()) - from.y()) / ahead.y();
    return ahead.y() == 0 ? front : Math.min(front, side);
  }
}
