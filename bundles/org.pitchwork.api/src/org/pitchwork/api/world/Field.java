package org.pitchwork.api.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;

/**
 * The field's sizes in metres. It is centred on the origin, with its length along x.
 *
 * @param sideMargin from a touch line to the wall
 * @param endMargin from a goal line to the wall
 */
public record Field(
    double length,
    double width,
    double goalWidth,
    double goalDepth,
    double defenseWidth,
    double defenseDepth,
    double sideMargin,
    double endMargin,
    double centreCircleRadius) {
  public static final Field DIVISION_A = new Field(12, 9, 1.8, 0.18, 3.6, 1.8, 0.3, 0.6, 0.5);
  public static final Field DIVISION_B = new Field(9, 6, 1, 0.18, 2, 1, 0.3, 0.3, 0.5);

  private static final double HALF_GOAL_WALL = 0.01;

  /** The substitution area's width, and its least distance from the goal line. */
  private static final double SUBSTITUTION_AREA = 0.3;

  /** The diameter of the league's robots. */
  private static final double ROBOT = 0.18;

  /** Tells whether this field is nearer in length to Division A's than to Division B's. */
  public boolean isDivisionA() {
    return length > (DIVISION_A.length + DIVISION_B.length) / 2;
  }

  /**
   * Returns the strip along the wall at -x in which a robot that is wholly inside is not counted as
   * on the field. Only Division A has one, and only if a robot fits.
   */
  public Optional<Rectangle> ourSubstitutionArea() {
    // The rule book measures from the goal line, and the game controller from the wall.
    double depth = Math.min(SUBSTITUTION_AREA, endMargin - SUBSTITUTION_AREA);
    Rectangle all = walls();
    return isDivisionA() && depth > ROBOT
        ? Optional.of(new Rectangle(all.minX(), all.minY(), all.minX() + depth, all.maxY()))
        : Optional.empty();
  }

  /** Returns the area within the lines. */
  public Rectangle playingArea() {
    return Rectangle.around(Vec2.ZERO, length, width);
  }

  /** Returns the area within the walls. */
  public Rectangle walls() {
    return Rectangle.around(Vec2.ZERO, length + 2 * endMargin, width + 2 * sideMargin);
  }

  /** Returns the middle of the goal line at -x. */
  public Vec2 ourGoal() {
    return new Vec2(-length / 2, 0);
  }

  /** Returns the middle of the goal line at +x. */
  public Vec2 theirGoal() {
    return new Vec2(length / 2, 0);
  }

  /** Returns the back of each goal, and its two sides, which go on to the outer wall. */
  public List<Capsule> goalWalls() {
    var walls = new ArrayList<Capsule>();
    for (int end = -1; end <= 1; end += 2) {
      double post = goalWidth / 2 + HALF_GOAL_WALL;
      double line = end * length / 2;
      double back = line + end * (goalDepth + HALF_GOAL_WALL);
      double wall = line + end * Math.max(endMargin, goalDepth + HALF_GOAL_WALL);
      walls.add(goalWall(line, -post, wall, -post));
      walls.add(goalWall(back, -post, back, post));
      walls.add(goalWall(wall, post, line, post));
    }
    return walls;
  }

  private static Capsule goalWall(double x1, double y1, double x2, double y2) {
    return new Capsule(new Segment(new Vec2(x1, y1), new Vec2(x2, y2)), HALF_GOAL_WALL);
  }

  public Rectangle ourDefenseArea() {
    return Rectangle.around(new Vec2((defenseDepth - length) / 2, 0), defenseDepth, defenseWidth);
  }

  public Rectangle theirDefenseArea() {
    return Rectangle.around(new Vec2((length - defenseDepth) / 2, 0), defenseDepth, defenseWidth);
  }
}
