package org.pitchwork.motion.support.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/**
 * Where a robot's centre may be. Each obstacle, grown by the clearance, is split exactly into discs
 * and boxes, so that a shortest path bends only round discs. Discs are numbered, and kept in
 * primitive arrays, because planners spend most of their time here.
 */
public final class FreeSpace {
  /** What {@link #blocker} returns for a free segment. */
  public static final int NOTHING = -1;

  /** Metres by which a path may enter an obstacle, so that rounding never blocks a tangent. */
  public static final double TOLERANCE = 1e-9;

  final List<Box> boxes = new ArrayList<>();
  private final PlanRequest request;
  private final double[] x;
  private final double[] y;
  private final double[] radius;
  private final int[] obstacle;
  private final DiscIndex index;
  private int count;

  public FreeSpace(PlanRequest request) {
    this.request = request;
    List<Shape> shapes = request.obstacles();
    int most = 0;
    for (Shape shape : shapes) {
      most += shape instanceof Circle ? 1 : 4;
    }
    x = new double[most];
    y = new double[most];
    radius = new double[most];
    obstacle = new int[most];
    for (int i = 0; i < shapes.size(); i++) {
      add(shapes.get(i), i, request.clearance());
    }
    index = new DiscIndex(request.bounds(), x, y, radius, count);
  }

  private void add(Shape shape, int number, double clearance) {
    int first = count;
    if (shape instanceof Circle circle) {
      addDisc(circle.centre(), circle.radius() + clearance, number);
    } else if (shape instanceof Capsule capsule) {
      Vec2 from = capsule.axis().from();
      Vec2 to = capsule.axis().to();
      double reach = capsule.radius() + clearance;
      addDisc(from, reach, number);
      if (from.distanceTo(to) > TOLERANCE) {
        addDisc(to, reach, number);
        Vec2 axis = to.minus(from).withLength(1);
        boxes.add(new Box(from.interpolate(to, 0.5), axis, from.distanceTo(to) / 2, reach, first));
      }
    } else if (shape instanceof Rectangle area) {
      area.corners().forEach(corner -> addDisc(corner, clearance, number));
      double halfX = (area.maxX() - area.minX()) / 2;
      double halfY = (area.maxY() - area.minY()) / 2;
      boxes.add(new Box(area.centre(), new Vec2(1, 0), halfX + clearance, halfY, first));
      boxes.add(new Box(area.centre(), new Vec2(1, 0), halfX, halfY + clearance, first));
    }
  }

  private void addDisc(Vec2 centre, double size, int number) {
    x[count] = centre.x();
    y[count] = centre.y();
    radius[count] = size;
    obstacle[count++] = number;
  }

  public PlanRequest request() {
    return request;
  }

  public int discCount() {
    return count;
  }

  public Vec2 centre(int disc) {
    return new Vec2(x[disc], y[disc]);
  }

  public double radius(int disc) {
    return radius[disc];
  }

  /** Returns the place in the request of a disc's obstacle. An obstacle's discs are consecutive. */
  public int obstacleOf(int disc) {
    return obstacle[disc];
  }

  /** Tells whether a point is within the bounds. */
  public boolean inBounds(Vec2 point) {
    Rectangle bounds = request.bounds();
    return point.x() >= bounds.minX() - TOLERANCE
        && point.x() <= bounds.maxX() + TOLERANCE
        && point.y() >= bounds.minY() - TOLERANCE
        && point.y() <= bounds.maxY() + TOLERANCE;
  }

  public boolean isFree(Vec2 point) {
    return isFree(point, point);
  }

  /** Tells whether the whole segment is within the bounds and clear of every obstacle. */
  public boolean isFree(Vec2 from, Vec2 to) {
    return inBounds(from) && inBounds(to) && blocker(from, to) == NOTHING;
  }

  /** Returns a disc of an obstacle that the segment enters, or {@link #NOTHING}. */
  public int blocker(Vec2 from, Vec2 to) {
    return blocker(from.x(), from.y(), to.x(), to.y());
  }

  private int blocker(double ax, double ay, double bx, double by) {
    double dx = bx - ax;
    double dy = by - ay;
    double squared = dx * dx + dy * dy;
    double inverse = squared > 0 ? 1 / squared : 0;
    int firstColumn = index.column(dx < 0 ? bx : ax);
    int lastColumn = index.column(dx < 0 ? ax : bx);
    int firstRow = index.row(dy < 0 ? by : ay);
    int lastRow = index.row(dy < 0 ? ay : by);
    for (int word = 0; word < index.words; word++) {
      long near = index.near(word, firstColumn, lastColumn, firstRow, lastRow);
      for (; near != 0; near &= near - 1) {
        int i = word * 64 + Long.numberOfTrailingZeros(near);
        double wx = x[i] - ax;
        double wy = y[i] - ay;
        double share = (wx * dx + wy * dy) * inverse;
        share = share < 0 ? 0 : share > 1 ? 1 : share;
        double ex = wx - share * dx;
        double ey = wy - share * dy;
        double reach = radius[i] - TOLERANCE;
        if (ex * ex + ey * ey < reach * reach && reach > 0) {
          return i;
        }
      }
    }
    for (int i = 0; i < boxes.size(); i++) {
      if (boxes.get(i).blocks(ax, ay, bx, by)) {
        return boxes.get(i).disc();
      }
    }
    return NOTHING;
  }

  /** Visits the other discs that overlap a disc. */
  void forEachOverlapping(int disc, IntConsumer visitor) {
    int firstColumn = index.column(x[disc] - radius[disc]);
    int lastColumn = index.column(x[disc] + radius[disc]);
    int firstRow = index.row(y[disc] - radius[disc]);
    int lastRow = index.row(y[disc] + radius[disc]);
    for (int word = 0; word < index.words; word++) {
      long near = index.near(word, firstColumn, lastColumn, firstRow, lastRow);
      for (; near != 0; near &= near - 1) {
        int i = word * 64 + Long.numberOfTrailingZeros(near);
        double dx = x[i] - x[disc];
        double dy = y[i] - y[disc];
        double reach = radius[i] + radius[disc] - 2 * TOLERANCE;
        if (i != disc && reach > 0 && dx * dx + dy * dy < reach * reach) {
          visitor.accept(i);
        }
      }
    }
  }
}
