package org.pitchwork.api.world;

import org.pitchwork.geometry.Rectangle;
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

  public Rectangle ourDefenseArea() {
    return Rectangle.around(new Vec2((defenseDepth - length) / 2, 0), defenseDepth, defenseWidth);
  }

  public Rectangle theirDefenseArea() {
    return Rectangle.around(new Vec2((length - defenseDepth) / 2, 0), defenseDepth, defenseWidth);
  }
}
