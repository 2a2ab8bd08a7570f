package org.pitchwork.ui.session;

import java.util.List;
import java.util.stream.IntStream;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.RadioBench;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;

/**
 * One wheel of a drive, in the robot's frame, as its kinematics show it.
 *
 * @param position the point of its line of force that is nearest to the centre, in metres
 * @param push the direction in which it drives the robot when its motor turns forwards
 */
public record Wheel(Vec2 position, Rotation push) {
  /**
   * Works out the wheels of any drive, or throws an {@link InputException} if that cannot start.
   */
  public static List<Wheel> of(Setup setup, Plugins plugins) {
    return RadioBench.withDrive(
        setup,
        plugins,
        drive -> {
          List<Double> ahead = drive.toWheels(Twist.of(1, 0, 0)).speeds();
          List<Double> left = drive.toWheels(Twist.of(0, 1, 0)).speeds();
          List<Double> turning = drive.toWheels(Twist.of(0, 0, 1)).speeds();
          return IntStream.range(0, ahead.size())
              .mapToObj(
                  i -> {
                    var force = new Vec2(ahead.get(i), left.get(i));
                    return new Wheel(
                        force.left().times(-turning.get(i) / Math.max(1e-12, force.dot(force))),
                        force.direction());
                  })
              .toList();
        });
  }
}
