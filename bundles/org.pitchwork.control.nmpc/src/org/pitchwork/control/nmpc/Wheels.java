package org.pitchwork.control.nmpc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.mpc.support.Model;

/**
 * A drive as the controller has measured it, so that the wheels are described only once.
 *
 * @param speeds the wheels' speeds for 1 m/s ahead, for 1 m/s left and for 1 rad/s
 * @param effects the body's velocity for 1 rad/s of each wheel
 * @param topSpeed rad/s
 */
record Wheels(List<WheelSpeeds> speeds, List<Twist> effects, double topSpeed) {
  /** A velocity that no drive reaches. */
  private static final Twist TOO_FAST = Twist.of(1000, 0, 0);

  static Wheels of(DriveKinematics drive) {
    List<Double> fastest = drive.toWheels(drive.limit(TOO_FAST)).speeds();
    var effects = new ArrayList<Twist>();
    for (int wheel = 0; wheel < fastest.size(); wheel++) {
      var alone = new ArrayList<>(Collections.nCopies(fastest.size(), 0.0));
      alone.set(wheel, 1.0);
      effects.add(drive.toBody(new WheelSpeeds(alone)));
    }
    return new Wheels(
        Stream.of(Twist.of(1, 0, 0), Twist.of(0, 1, 0), Twist.of(0, 0, 1))
            .map(drive::toWheels)
            .toList(),
        effects,
        fastest.stream().mapToDouble(Math::abs).max().orElseThrow());
  }

  /** Stands in for a drive that is not known: one motor for each axis. */
  static Wheels ideal(MotionLimits limits) {
    double speed = limits.speed();
    return new Wheels(
        List.of(
            WheelSpeeds.of(1 / speed, 0.0, 0.0),
            WheelSpeeds.of(0.0, 1 / speed, 0.0),
            WheelSpeeds.of(0.0, 0.0, 1 / limits.turnRate())),
        List.of(Twist.of(speed, 0, 0), Twist.of(0, speed, 0), Twist.of(0, 0, limits.turnRate())),
        1);
  }

  /** Returns the m/s that the wheels allow along a way in the robot's frame, without a turn. */
  double pace(Vec2 way) {
    Vec2 unit = way.withLength(1);
    double load = 0;
    for (int wheel = 0; wheel < effects.size(); wheel++) {
      var rates = new Vec2(speeds.get(0).speeds().get(wheel), speeds.get(1).speeds().get(wheel));
      load = Math.max(load, Math.abs(rates.dot(unit)));
    }
    return topSpeed / load;
  }

  Model free(double step) {
    return Model.ofWheels(effects, topSpeed, step);
  }

  Model rolling(double step) {
    double[][] gearing = new double[effects.size()][3];
    for (int wheel = 0; wheel < gearing.length; wheel++) {
      for (int axis = 0; axis < 3; axis++) {
        gearing[wheel][axis] = speeds.get(axis).speeds().get(wheel);
      }
    }
    return Model.ofBody(gearing, topSpeed, step);
  }
}
