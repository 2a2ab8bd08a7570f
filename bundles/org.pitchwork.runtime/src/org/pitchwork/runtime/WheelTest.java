package org.pitchwork.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.geometry.Twist;

/** The motions that show whether a robot's wheels are in the drive's order and turn its way. */
public final class WheelTest {
  /** Radians a second for each m/s: about the same speed at the rim of a small robot. */
  private static final double TURN_PER_SPEED = 5;

  /** One motion, and what the user should see. */
  public record Step(String words, RobotCommand command) {}

  private WheelTest() {}

  /** Returns each wheel alone, then ahead, left and a turn, at a speed in m/s. */
  public static List<Step> steps(DriveKinematics drive, int robot, double speed) {
    Twist ahead = drive.limit(Twist.of(speed, 0, 0));
    List<Double> speeds = drive.toWheels(ahead).speeds();
    double motor = speeds.stream().mapToDouble(Math::abs).max().orElse(0);
    var steps = new ArrayList<Step>();
    for (int wheel = 0; wheel < speeds.size(); wheel++) {
      var alone = new ArrayList<>(Collections.nCopies(speeds.size(), 0.0));
      alone.set(wheel, motor);
      var wheels = new WheelSpeeds(alone);
      Twist push = drive.toBody(wheels);
      String words =
          String.format(
              Locale.ROOT, "wheel %d at +%.0f rad/s: pushes %s", wheel + 1, motor, describe(push));
      steps.add(new Step(words, new RobotCommand(robot, push, wheels, Optional.empty(), 0)));
    }
    for (Twist motion :
        List.of(ahead, Twist.of(0, speed, 0), Twist.of(0, 0, speed * TURN_PER_SPEED))) {
      Twist limited = drive.limit(motion);
      var command = new RobotCommand(robot, limited, drive.toWheels(limited), Optional.empty(), 0);
      steps.add(new Step("all wheels: " + describe(limited), command));
    }
    return steps;
  }

  private static String describe(Twist motion) {
    var words = new ArrayList<String>();
    double noticeable = motion.linear().length() / 10;
    if (Math.abs(motion.linear().x()) > noticeable) {
      words.add(motion.linear().x() > 0 ? "ahead" : "back");
    }
    if (Math.abs(motion.linear().y()) > noticeable) {
      words.add(motion.linear().y() > 0 ? "left" : "right");
    }
    if (Math.abs(motion.angular()) > noticeable) {
      words.add(motion.angular() > 0 ? "counter-clockwise" : "clockwise");
    }
    return String.join(", ", words);
  }
}
