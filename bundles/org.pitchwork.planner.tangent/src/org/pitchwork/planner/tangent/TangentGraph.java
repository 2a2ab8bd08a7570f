package org.pitchwork.planner.tangent;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.motion.support.space.FreeSpace;
import org.pitchwork.motion.support.space.Rim;

/**
 * A* over the tangents between discs, built as it goes. An obstacle joins the graph only when it
 * blocks a tangent or an arc that the search wants, and a tangent is tested only when it is the
 * best one left. The result is still exact: it is free of all obstacles, and the shortest among
 * those that joined.
 */
final class TangentGraph {
  /** Metres by which a second way to the same place must be shorter. */
  private static final double GAIN = 1e-9;

  private final FreeSpace space;
  private final Layer layer;
  private final Ring goal;
  private final boolean[] joined;
  private final List<Ring> rings = new ArrayList<>();
  private final List<Leg> reached = new ArrayList<>();
  private final PriorityQueue<Leg> open = new PriorityQueue<>(64);
  private long tangents;

  TangentGraph(FreeSpace space, Layer layer) {
    this.space = space;
    this.layer = layer;
    joined = new boolean[space.discCount()];
    goal = new Ring(FreeSpace.NOTHING, space.request().goal(), 0, 1);
    rings.add(goal);
    branch(new Leg(null, new Ring(FreeSpace.NOTHING, space.request().start(), 0, 1), 1, 0, 0));
  }

  /** Tells that every way has been tried. */
  boolean exhausted() {
    return open.isEmpty();
  }

  /** Searches on until so many tangents have been drawn in all; returns the leg to the goal. */
  @Nullable Leg search(long mostTangents) {
    while (!open.isEmpty() && tangents < mostTangents) {
      Leg leg = open.remove();
      Leg before = leg.before;
      if (before != null && isFree(before, leg)) {
        if (leg.ring.disc == FreeSpace.NOTHING) {
          return leg;
        }
        leg.length = before.lengthTo(leg) + leg.straight;
        arrive(leg);
      }
    }
    return null;
  }

  private boolean isFree(Leg before, Leg leg) {
    Vec2 from = before.ring.pointAt(leg.headingX, leg.headingY);
    Vec2 to = leg.end();
    if (!space.inBounds(from) || !space.inBounds(to)) {
      return false;
    }
    int blocker = space.blocker(from, to);
    if (layer.wanted()) {
      layer.line(
          List.of(from, to),
          blocker == FreeSpace.NOTHING ? Color.GREY : Color.RED.withOpacity(0.4));
    }
    join(blocker);
    return blocker == FreeSpace.NOTHING;
  }

  private void arrive(Leg leg) {
    for (Leg other : leg.ring.arrivals) {
      if (other.turnTo(leg.headingX, leg.headingY) <= other.freeTurn
          && other.length < leg.length + GAIN
          && other.lengthTo(leg) < leg.length + GAIN) {
        return;
      }
    }
    int limiting = FreeSpace.NOTHING;
    for (Rim.Stop stop : Rim.stops(space, leg.ring.disc)) {
      Vec2 heading = stop.direction().left().times(leg.ring.sense);
      double turn = leg.turnTo(heading.x(), heading.y());
      if (turn < leg.freeTurn) {
        leg.freeTurn = turn;
        limiting = stop.blocker();
      }
    }
    join(limiting);
    leg.ring.arrivals.add(leg);
    branch(leg);
  }

  private void branch(Leg leg) {
    reached.add(leg);
    for (int i = 0; i < rings.size(); i++) {
      offer(leg, rings.get(i));
    }
  }

  /** Brings all discs of an obstacle into the graph. */
  private void join(int anyDisc) {
    if (anyDisc == FreeSpace.NOTHING || joined[anyDisc]) {
      return;
    }
    int obstacle = space.obstacleOf(anyDisc);
    int disc = anyDisc;
    while (disc > 0 && space.obstacleOf(disc - 1) == obstacle) {
      disc--;
    }
    for (; disc < joined.length && space.obstacleOf(disc) == obstacle; disc++) {
      joined[disc] = true;
      for (int sense = -1; sense <= 1; sense += 2) {
        var ring = new Ring(disc, space.centre(disc), space.radius(disc), sense);
        rings.add(ring);
        for (int i = 0; i < reached.size(); i++) {
          offer(reached.get(i), ring);
        }
      }
    }
  }

  /** Queues the one tangent from the ring that a leg has reached to another ring. */
  private void offer(Leg from, Ring to) {
    tangents++;
    double dx = to.x - from.ring.x;
    double dy = to.y - from.ring.y;
    double squared = dx * dx + dy * dy;
    double offset = to.signedRadius - from.ring.signedRadius;
    double room = squared - offset * offset;
    if (squared == 0 || room < -2 * FreeSpace.TOLERANCE * Math.abs(offset)) {
      return;
    }
    double straight = room > 0 ? Math.sqrt(room) : 0;
    double inverse = 1 / squared;
    double headingX = (straight * dx + offset * dy) * inverse;
    double headingY = (straight * dy - offset * dx) * inverse;
    double turn = from.turnTo(headingX, headingY);
    if (turn > from.freeTurn) {
      return;
    }
    var leg = new Leg(from, to, headingX, headingY, straight);
    if (to.disc == FreeSpace.NOTHING) {
      leg.bound = from.lengthTo(leg) + straight;
    } else {
      // The chord stands in for the arc until the tangent has been found free.
      double arc = from.ring.radius() * Math.sqrt(2 * Math.abs(turn));
      leg.bound = from.length + arc + straight + leg.end().distanceTo(new Vec2(goal.x, goal.y));
    }
    open.add(leg);
  }
}
