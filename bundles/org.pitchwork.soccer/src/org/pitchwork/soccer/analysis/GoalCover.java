package org.pitchwork.soccer.analysis;

import org.pitchwork.api.world.Field;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;

/** Where to stand so as to hide our goal from the ball. */
public final class GoalCover {
  private static final double AREA_MARGIN = 0.06;
  private static final double SHOULDER_GAP = 0.025;

  private GoalCover() {}

  /** Returns the point of our goal line that halves the angle which the goal shows to a threat. */
  public static Vec2 middle(Field field, Vec2 threat) {
    Vec2 low = field.ourGoal().plus(new Vec2(0, -field.goalWidth() / 2));
    Vec2 high = field.ourGoal().plus(new Vec2(0, field.goalWidth() / 2));
    double toLow = threat.distanceTo(low);
    return low.interpolate(high, toLow / (toLow + threat.distanceTo(high)));
  }

  /** Returns the spot of the robot at {@code index}, from 0, in a wall along our defense area. */
  public static Vec2 wallSpot(Field field, double radius, Vec2 ball, int index, int size) {
    Vec2 threat =
        field.ourDefenseArea().contains(ball)
            ? new Vec2(field.ourDefenseArea().maxX(), ball.y())
            : ball;
    Vec2 from = middle(field, threat);
    Vec2 ahead =
        new Vec2(Math.max(0.3, threat.x() - from.x()), threat.y() - from.y()).withLength(1);
    Rectangle edge = field.ourDefenseArea().grown(radius + AREA_MARGIN);
    // Shoulder to shoulder: a gap that lets the ball through would deflect it past the keeper.
    double spacing = 2 * radius + SHOULDER_GAP;
    Vec2 start = from.plus(ahead.left().times(spacing * (index - (size - 1) / 2.0)));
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
