package org.pitchwork.drive.holonomic;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.core.input.InputException;
import org.pitchwork.geometry.Twist;

/** A drive in which each motor's speed is a weighted sum of the body's three velocities. */
final class LinearDrive implements DriveKinematics {
  /**
   * Below this share of a perfect layout's determinant, some motion is out of the wheels' reach.
   */
  private static final double DEGENERATE = 1e-6;

  private final List<Weights> motors;
  private final List<Weights> inverse;
  private final double topSpeed;

  /**
   * Makes a drive.
   *
   * @param motors for each motor, its rad/s per unit of each body velocity
   * @param topSpeed rad/s that a motor can reach
   */
  LinearDrive(List<Weights> motors, double topSpeed) {
    this.motors = List.copyOf(motors);
    this.inverse = pseudoInverse(motors);
    this.topSpeed = topSpeed;
  }

  @Override
  public WheelSpeeds toWheels(Twist velocity) {
    Weights body = Weights.of(velocity);
    var speeds = new ArrayList<Double>(motors.size());
    for (Weights motor : motors) {
      speeds.add(motor.dot(body));
    }
    return new WheelSpeeds(speeds);
  }

  @Override
  public Twist toBody(WheelSpeeds wheels) {
    Weights body = Weights.ZERO;
    for (int i = 0; i < Math.min(inverse.size(), wheels.speeds().size()); i++) {
      body = body.plus(inverse.get(i).times(wheels.speeds().get(i)));
    }
    return Twist.of(body.ahead(), body.left(), body.turn());
  }

  @Override
  public Twist limit(Twist velocity) {
    Weights body = Weights.of(velocity);
    double fastest = 0;
    for (Weights motor : motors) {
      fastest = Math.max(fastest, Math.abs(motor.dot(body)));
    }
    return fastest > topSpeed ? velocity.times(topSpeed / fastest) : velocity;
  }

  /** Solves the normal equations by Cramer's rule; returns each motor's share of the body's. */
  private static List<Weights> pseudoInverse(List<Weights> motors) {
    Weights a = Weights.ZERO;
    Weights b = Weights.ZERO;
    Weights c = Weights.ZERO;
    for (Weights motor : motors) {
      a = a.plus(motor.times(motor.ahead()));
      b = b.plus(motor.times(motor.left()));
      c = c.plus(motor.times(motor.turn()));
    }
    double determinant = a.dot(b.cross(c));
    double linear = (a.ahead() + b.left()) / 2;
    if (determinant <= DEGENERATE * linear * linear * c.turn()) {
      throw new InputException(
          "these wheels cannot move the robot every way; give at least three different angles");
    }
    var shares = new ArrayList<Weights>();
    for (Weights motor : motors) {
      var share = new Weights(motor.dot(b.cross(c)), motor.dot(c.cross(a)), motor.dot(a.cross(b)));
      shares.add(share.times(1 / determinant));
    }
    return List.copyOf(shares);
  }
}
