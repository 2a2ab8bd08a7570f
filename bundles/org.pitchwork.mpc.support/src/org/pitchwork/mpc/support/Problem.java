package org.pitchwork.mpc.support;

import java.util.Arrays;

/**
 * The question to a {@link Solver}; it is changed in place between solves. A state is x, y and a
 * heading that is never wrapped. The cost is the weighted squares of each state's error and each
 * wheel's speed.
 */
public final class Problem {
  /** Some drives go a little faster while they turn than {@link Model#stride} says. */
  private static final double STRIDE_RESERVE = 1.5;

  final Model model;
  final int horizon;
  final int capacity;
  final double[] stateWeights;
  final double[] terminalWeights;
  final double[] wheelWeights;
  final double[] start = new double[3];
  final double[] reference;
  final double[] centreX;
  final double[] centreY;

  /** For each circle, the first stage whose end can reach it; earlier ones skip it. */
  final int[] firstStage;

  /** For each circle, whether it is another than in the last solve. */
  final boolean[] moved;

  int circles;
  private final double[] radii;
  private final double[] firstRadii;
  private double escape = Double.POSITIVE_INFINITY;

  /**
   * Makes a problem with no circles.
   *
   * @param capacity the most circles that it will hold
   * @param wheelWeights one for each wheel, above 0
   */
  public Problem(
      Model model,
      int horizon,
      int capacity,
      double[] stateWeights,
      double[] terminalWeights,
      double[] wheelWeights) {
    this.model = model;
    this.horizon = horizon;
    this.capacity = capacity;
    this.stateWeights = stateWeights.clone();
    this.terminalWeights = terminalWeights.clone();
    this.wheelWeights = wheelWeights.clone();
    reference = new double[3 * (horizon + 1)];
    centreX = new double[capacity];
    centreY = new double[capacity];
    radii = new double[capacity];
    firstRadii = new double[capacity];
    firstStage = new int[capacity];
    moved = new boolean[capacity];
  }

  public Model model() {
    return model;
  }

  public int horizon() {
    return horizon;
  }

  public void startAt(double x, double y, double heading) {
    start[0] = x;
    start[1] = y;
    start[2] = heading;
  }

  /** Says where the robot should be after so many steps, from 0 to the horizon. */
  public void aim(int steps, double x, double y, double heading) {
    reference[3 * steps] = x;
    reference[3 * steps + 1] = y;
    reference[3 * steps + 2] = heading;
  }

  /** Aims every step at one goal. */
  public void aimAt(double x, double y, double heading) {
    for (int steps = 0; steps <= horizon; steps++) {
      aim(steps, x, y, heading);
    }
  }

  public void clearCircles() {
    Arrays.fill(moved, circles, capacity, true);
    circles = 0;
  }

  /** Adds a circle that the robot's centre must be outside of after every step. */
  public void keepOut(double x, double y, double radius) {
    moved[circles] |= centreX[circles] != x || centreY[circles] != y;
    centreX[circles] = x;
    centreY[circles] = y;
    radii[circles++] = radius;
  }

  /**
   * Lets a robot that starts inside a circle leave it by so many metres a step. Without this it
   * must be out after the first.
   */
  public void escapeBy(double metres) {
    escape = metres;
  }

  void prepare() {
    for (int i = 0; i < circles; i++) {
      double distance = Math.hypot(start[0] - centreX[i], start[1] - centreY[i]);
      // A little short of the start, so that standing still is strictly within the limits.
      firstRadii[i] = distance - 1e-4;
      firstStage[i] = (int) Math.max(0, (distance - radii[i]) / (STRIDE_RESERVE * model.stride()));
    }
  }

  double radius(int circle, int stage) {
    return Math.min(radii[circle], firstRadii[circle] + (stage + 1) * escape);
  }

  double[] weightsAfter(int stage) {
    return stage == horizon - 1 ? terminalWeights : stateWeights;
  }

  /** Returns the room for one stage's limits: two for each wheel, then one for each circle. */
  int width() {
    return 2 * model.wheels + capacity;
  }

  boolean applies(int limit, int stage) {
    return limit < 2 * model.wheels || firstStage[limit - 2 * model.wheels] <= stage;
  }

  int limits() {
    return 2 * model.wheels + circles;
  }
}
