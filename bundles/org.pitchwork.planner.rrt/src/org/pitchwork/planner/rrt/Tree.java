package org.pitchwork.planner.rrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.geometry.Vec2;

/**
 * A tree of numbered points that is also a k-d tree of them. It uses primitive arrays because the
 * search for the nearest point is the hot loop of every planner here.
 */
final class Tree {
  static final int NONE = -1;

  private static final int FIRST_CAPACITY = 64;

  // Two entries a node: x and y; the lower and the upper k-d child, 0 for none.
  private double[] coordinates = new double[2 * FIRST_CAPACITY];
  private int[] children = new int[2 * FIRST_CAPACITY];
  private int[] parents = new int[FIRST_CAPACITY];
  private int size = 1;
  private int best;
  private double bestSquared;

  Tree(Vec2 root) {
    coordinates[0] = root.x();
    coordinates[1] = root.y();
    parents[0] = NONE;
  }

  int size() {
    return size;
  }

  Vec2 point(int node) {
    return new Vec2(coordinates[2 * node], coordinates[2 * node + 1]);
  }

  int parent(int node) {
    return parents[node];
  }

  void setParent(int node, int parent) {
    parents[node] = parent;
  }

  /** Adds a leaf and returns its number. */
  int add(Vec2 point, int parent) {
    if (size == parents.length) {
      coordinates = Arrays.copyOf(coordinates, 4 * size);
      children = Arrays.copyOf(children, 4 * size);
      parents = Arrays.copyOf(parents, 2 * size);
    }
    coordinates[2 * size] = point.x();
    coordinates[2 * size + 1] = point.y();
    parents[size] = parent;
    int node = 0;
    for (int axis = 0; ; axis ^= 1) {
      int slot = 2 * node + (coordinates[2 * size + axis] < coordinates[2 * node + axis] ? 0 : 1);
      if (children[slot] == 0) {
        children[slot] = size;
        return size++;
      }
      node = children[slot];
    }
  }

  int nearest(Vec2 target) {
    bestSquared = Double.POSITIVE_INFINITY;
    descend(0, 0, target.x(), target.y(), 0, 0);
    return best;
  }

  /** The gaps are the squared distances from the target to the node's cell, on each axis. */
  private void descend(int from, int firstAxis, double x, double y, double gapX, double gapY) {
    int node = from;
    int axis = firstAxis;
    double cellX = gapX;
    double cellY = gapY;
    do {
      double dx = x - coordinates[2 * node];
      double dy = y - coordinates[2 * node + 1];
      if (dx * dx + dy * dy < bestSquared) {
        bestSquared = dx * dx + dy * dy;
        best = node;
      }
      int side = (axis == 0 ? dx : dy) < 0 ? 0 : 1;
      if (children[2 * node + side] != 0) {
        descend(children[2 * node + side], axis ^ 1, x, y, cellX, cellY);
      }
      cellX = axis == 0 ? dx * dx : cellX;
      cellY = axis == 0 ? cellY : dy * dy;
      node = children[2 * node + 1 - side];
      axis ^= 1;
    } while (node != 0 && cellX + cellY < bestSquared);
  }

  void forEachWithin(Vec2 centre, double radius, IntConsumer visitor) {
    visit(0, 0, centre, radius, visitor);
  }

  private void visit(int node, int axis, Vec2 centre, double radius, IntConsumer visitor) {
    double dx = centre.x() - coordinates[2 * node];
    double dy = centre.y() - coordinates[2 * node + 1];
    if (dx * dx + dy * dy <= radius * radius) {
      visitor.accept(node);
    }
    double beyond = axis == 0 ? dx : dy;
    if (beyond < radius && children[2 * node] != 0) {
      visit(children[2 * node], axis ^ 1, centre, radius, visitor);
    }
    if (beyond >= -radius && children[2 * node + 1] != 0) {
      visit(children[2 * node + 1], axis ^ 1, centre, radius, visitor);
    }
  }

  /** Returns the points from the root to a node, in a list that the caller may change. */
  List<Vec2> branch(int node) {
    var points = new ArrayList<Vec2>();
    for (int at = node; at != NONE; at = parents[at]) {
      points.add(point(at));
    }
    Collections.reverse(points);
    return points;
  }

  void draw(Layer layer, Color color) {
    for (int node = 1; layer.wanted() && node < size; node++) {
      layer.line(List.of(point(parents[node]), point(node)), color);
    }
  }
}
