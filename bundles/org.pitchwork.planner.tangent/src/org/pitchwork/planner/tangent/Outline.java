package org.pitchwork.planner.tangent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pitchwork.api.planning.Path;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.motion.support.space.FreeSpace;

/** Turns legs into straight lines. An arc becomes a polygon that touches it from outside. */
final class Outline {
  /** Radians of arc for one corner; the polygon is then 0.2% longer than the arc. */
  private static final double WIDEST_PIECE = 0.15;

  /** A corner over a piece this narrow sticks out by less than the tolerance. */
  private static final double NARROWEST_PIECE = 1e-5;

  private final FreeSpace space;
  private final List<Vec2> backwards = new ArrayList<>();

  private Outline(FreeSpace space) {
    this.space = space;
  }

  static Path of(FreeSpace space, Leg toGoal) {
    var outline = new Outline(space);
    outline.backwards.add(space.request().goal());
    Leg leaving = toGoal;
    for (Leg leg = toGoal.before; leg != null && leg.before != null; leg = leg.before) {
      outline.addArc(leg, leaving);
      leaving = leg;
    }
    outline.backwards.add(space.request().start());
    Collections.reverse(outline.backwards);
    return new Path(outline.backwards);
  }

  private void addArc(Leg arriving, Leg leaving) {
    Ring ring = arriving.ring;
    if (ring.radius() == 0) {
      backwards.add(arriving.end());
      return;
    }
    double angle = ring.angle(arriving, leaving);
    int pieces = (int) Math.max(1, Math.ceil(angle / WIDEST_PIECE));
    addPieces(ring, new Vec2(leaving.headingX, leaving.headingY), angle / pieces, pieces);
  }

  /** Goes back from a heading, and halves any piece whose corner would touch something. */
  private void addPieces(Ring ring, Vec2 lastHeading, double width, int pieces) {
    Rotation back = Rotation.of(-ring.sense * width);
    double side = ring.radius() * Math.abs(back.sin()) / (1 + back.cos());
    Vec2 heading = lastHeading;
    for (int i = 0; i < pieces; i++) {
      Vec2 earlier = heading.rotated(back);
      Vec2 end = ring.pointAt(heading.x(), heading.y());
      Vec2 corner = end.minus(heading.times(side));
      if (width < NARROWEST_PIECE
          || (space.isFree(corner, end)
              && space.isFree(ring.pointAt(earlier.x(), earlier.y()), corner))) {
        backwards.add(corner);
      } else {
        addPieces(ring, heading, width / 2, 2);
      }
      heading = earlier;
    }
  }
}
