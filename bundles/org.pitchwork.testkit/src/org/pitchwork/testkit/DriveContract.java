package org.pitchwork.testkit;

import static org.pitchwork.testkit.Promises.require;

import java.util.List;
import org.pitchwork.api.drive.DriveKinematicsFactory;
import org.pitchwork.geometry.Twist;

/** Wheel speeds and velocities must say the same. */
final class DriveContract {
  private static final List<Twist> VELOCITIES =
      List.of(
          Twist.ZERO,
          Twist.of(0.3, 0, 0),
          Twist.of(0, -0.3, 0),
          Twist.of(0, 0, 1),
          Twist.of(-40, 30, 90));

  private DriveContract() {}

  static void check(DriveKinematicsFactory factory, Promises promises) {
    promises.check(
        "Its wheel speeds give the velocity back",
        factory,
        (drive, context) -> {
          for (Twist velocity : VELOCITIES) {
            Twist back = drive.toBody(drive.toWheels(velocity));
            require(size(back, velocity) < 1e-6, velocity + " came back as " + back);
          }
        });
    promises.check(
        "Its limit only scales a velocity down",
        factory,
        (drive, context) -> {
          for (Twist velocity : VELOCITIES) {
            Twist limited = drive.limit(velocity);
            double share = size(limited, Twist.ZERO) / Math.max(1e-9, size(velocity, Twist.ZERO));
            require(
                share < 1 + 1e-9 && size(limited, velocity.times(share)) < 1e-6,
                velocity + " became " + limited);
          }
        });
  }

  /** Returns the size of the difference. */
  private static double size(Twist a, Twist b) {
    return a.linear().distanceTo(b.linear()) + Math.abs(a.angular() - b.angular());
  }
}
