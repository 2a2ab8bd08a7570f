package org.pitchwork.mpc.support;

import java.util.List;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;

/** How a robot's inputs move it in one step, and how fast they turn its wheels. */
public final class Model {
  private static final int DIRECTIONS = 360;

  final int inputs;
  final int wheels;

  /** For each input, what one unit of it moves the robot in a step: ahead, left and round. */
  final double[] ahead;

  final double[] left;
  final double[] turn;

  /** For each wheel, its rad/s for one unit of each input. */
  final double[][] gearing;

  final double topSpeed;
  private final double step;
  private final double stride;

  private Model(
      List<Twist> effects, double[][] gearing, double topSpeed, double step, double pace) {
    this.inputs = effects.size();
    this.wheels = gearing.length;
    this.ahead = effects.stream().mapToDouble(it -> step * it.linear().x()).toArray();
    this.left = effects.stream().mapToDouble(it -> step * it.linear().y()).toArray();
    this.turn = effects.stream().mapToDouble(it -> step * it.angular()).toArray();
    this.gearing = gearing;
    this.topSpeed = topSpeed;
    this.step = step;
    this.stride = pace * step;
  }

  /**
   * Takes each wheel's speed as an input, as the paper does. More than three wheels may then work
   * against each other.
   *
   * @param effects for each wheel, the body's velocity for 1 rad/s of it
   * @param topSpeed rad/s
   * @param step seconds
   */
  public static Model ofWheels(List<Twist> effects, double topSpeed, double step) {
    double[][] gearing = new double[effects.size()][effects.size()];
    double pace = 0;
    for (int wheel = 0; wheel < gearing.length; wheel++) {
      gearing[wheel][wheel] = 1;
      pace += topSpeed * effects.get(wheel).linear().length();
    }
    return new Model(effects, gearing, topSpeed, step, pace);
  }

  /** Returns the paper's base, with its wheels front left, front right, back left, back right. */
  public static Model mecanum(double wheelRadius, double lever, double topSpeed, double step) {
    double rim = wheelRadius / 4;
    return ofWheels(
        List.of(
            Twist.of(rim, -rim, -rim / lever),
            Twist.of(rim, rim, rim / lever),
            Twist.of(rim, rim, -rim / lever),
            Twist.of(rim, -rim, rim / lever)),
        topSpeed,
        step);
  }

  /**
   * Takes the body's velocity as the input, so that all wheels roll without slipping.
   *
   * @param gearing for each wheel, its rad/s for 1 m/s ahead, 1 m/s left and 1 rad/s
   */
  public static Model ofBody(double[][] gearing, double topSpeed, double step) {
    double leastLoad = Double.POSITIVE_INFINITY;
    for (int i = 0; i < DIRECTIONS; i++) {
      Rotation way = Rotation.of(2 * Math.PI * i / DIRECTIONS);
      double load = 0;
      for (double[] wheel : gearing) {
        load = Math.max(load, Math.abs(wheel[0] * way.cos() + wheel[1] * way.sin()));
      }
      leastLoad = Math.min(leastLoad, load);
    }
    List<Twist> effects = List.of(Twist.of(1, 0, 0), Twist.of(0, 1, 0), Twist.of(0, 0, 1));
    return new Model(effects, gearing, topSpeed, step, topSpeed / leastLoad);
  }

  public int wheels() {
    return wheels;
  }

  /** Returns the seconds of a step. */
  public double step() {
    return step;
  }

  /** Returns the most metres that a step without a turn can cover. */
  public double stride() {
    return stride;
  }

  /** Returns the sum of one stage's inputs, each times its factor. */
  double combine(double[] factors, double[] plan, int stage) {
    double sum = 0;
    for (int i = 0; i < inputs; i++) {
      sum += factors[i] * plan[stage * inputs + i];
    }
    return sum;
  }
}
