package org.pitchwork.motion.support.space;

import java.util.stream.IntStream;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;

/**
 * Proves that a goal cannot be reached, in about linear time, so that no planner has to exhaust its
 * work on it. Overlapping obstacles, and the outside of the bounds, are joined by lines that run
 * inside them. A loop of such lines that crosses the straight way an odd number of times is a wall
 * between start and goal.
 */
public final class Enclosure {
  private final FreeSpace space;
  private final Vec2 start;
  private final Vec2 way;
  private final int outside;
  // A union-find forest; each entry also knows whether the line to its parent crosses oddly.
  private final int[] parent;
  private final boolean[] odd;
  private boolean walled;

  private Enclosure(FreeSpace space) {
    this.space = space;
    start = space.request().start();
    way = space.request().goal().minus(start);
    outside = space.discCount() + space.boxes.size();
    parent = IntStream.rangeClosed(0, outside).toArray();
    odd = new boolean[outside + 1];
  }

  /** Returns true only if no path exists. It misses walls closed by two flat sides alone. */
  public static boolean separatesStartFromGoal(FreeSpace space) {
    var enclosure = new Enclosure(space);
    for (int disc = 0; disc < space.discCount() && !enclosure.walled; disc++) {
      enclosure.joinNeighbours(disc);
    }
    return enclosure.walled;
  }

  private void joinNeighbours(int disc) {
    Vec2 centre = space.centre(disc);
    double reach = space.radius(disc) - 2 * FreeSpace.TOLERANCE;
    space.forEachOverlapping(
        disc,
        other -> {
          if (other < disc) {
            join(disc, other, crosses(centre, space.centre(other)));
          }
        });
    for (int i = 0; i < space.boxes.size(); i++) {
      Box box = space.boxes.get(i);
      Vec2 shared = box.nearestTo(centre);
      if (shared.distanceTo(centre) < reach) {
        join(disc, space.discCount() + i, crosses(centre, shared) ^ crosses(shared, box.centre()));
      }
    }
    if (space.request().bounds().distanceTo(centre) > -reach) {
      for (Vec2 tip : Rectangle.around(centre, 2 * reach, 2 * reach).corners()) {
        joinOutside(disc, new Vec2(tip.x(), centre.y()));
        joinOutside(disc, new Vec2(centre.x(), tip.y()));
      }
    }
  }

  private void joinOutside(int disc, Vec2 tip) {
    if (!space.inBounds(tip)) {
      join(disc, outside, crosses(space.centre(disc), tip));
    }
  }

  private boolean crosses(Vec2 from, Vec2 to) {
    double fromSide = way.cross(from.minus(start));
    double toSide = way.cross(to.minus(start));
    if ((fromSide > 0) == (toSide > 0)) {
      return false;
    }
    double along = from.interpolate(to, fromSide / (fromSide - toSide)).minus(start).dot(way);
    return along >= 0 && along <= way.dot(way);
  }

  private void join(int first, int second, boolean crossing) {
    int firstRoot = root(first);
    int secondRoot = root(second);
    boolean oddLoop = crossing ^ odd[first] ^ odd[second];
    if (firstRoot == secondRoot) {
      walled |= oddLoop;
    } else {
      parent[firstRoot] = secondRoot;
      odd[firstRoot] = oddLoop;
    }
  }

  /** Returns the root, and hangs the entry straight from it. */
  private int root(int entry) {
    while (parent[parent[entry]] != parent[entry]) {
      odd[entry] ^= odd[parent[entry]];
      parent[entry] = parent[parent[entry]];
    }
    return parent[entry];
  }
}
