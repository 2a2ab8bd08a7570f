package org.pitchwork.sim.physics;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.world.Field;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;

/**
 * Something fixed that robots cannot pass. A ball above {@code height} metres flies over it.
 *
 * @param bounce the share of its speed towards the wall with which the ball comes back
 */
public record Wall(Capsule shape, double height, double bounce) {
  private static final double HALF_THICKNESS = 0.01;
  private static final double BOARD_HEIGHT = 0.1;
  private static final double GOAL_HEIGHT = 0.16;
  private static final double WOOD = 0.45;
  private static final double PADDING = 0.1;

  /** Returns the boards round a field, and the sides and backs of its goals. */
  public static List<Wall> around(Field field) {
    var walls = new ArrayList<Wall>();
    Rectangle boards = field.walls().grown(HALF_THICKNESS);
    List<Vec2> corners = boards.corners();
    for (int i = 0; i < corners.size(); i++) {
      walls.add(of(corners.get(i), corners.get((i + 1) % corners.size()), BOARD_HEIGHT, WOOD));
    }
    double y = field.goalWidth() / 2 + HALF_THICKNESS;
    for (int side : new int[] {-1, 1}) {
      double post = side * (field.length() / 2 + HALF_THICKNESS);
      double back = post + side * field.goalDepth();
      // The sides reach the boards, so that nothing gets behind a goal.
      double end = side * boards.maxX();
      walls.add(of(new Vec2(post, y), new Vec2(end, y), GOAL_HEIGHT, WOOD));
      walls.add(of(new Vec2(post, -y), new Vec2(end, -y), GOAL_HEIGHT, WOOD));
      walls.add(of(new Vec2(back, -y), new Vec2(back, y), GOAL_HEIGHT, PADDING));
    }
    return List.copyOf(walls);
  }

  private static Wall of(Vec2 from, Vec2 to, double height, double bounce) {
    return new Wall(new Capsule(new Segment(from, to), HALF_THICKNESS), height, bounce);
  }

  /** A quick test that is true at least for every point within {@code reach} of this wall. */
  boolean mayReach(Vec2 point, double reach) {
    Vec2 from = shape.axis().from();
    Vec2 to = shape.axis().to();
    double both = 2 * (reach + shape.radius());
    return Math.abs(2 * point.x() - from.x() - to.x()) <= Math.abs(from.x() - to.x()) + both
        && Math.abs(2 * point.y() - from.y() - to.y()) <= Math.abs(from.y() - to.y()) + both;
  }

  Gap gapTo(Vec2 point) {
    return Gap.between(shape.axis().nearestTo(point), point, shape.radius());
  }
}
