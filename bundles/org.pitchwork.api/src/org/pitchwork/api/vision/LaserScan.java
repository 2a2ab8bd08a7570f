package org.pitchwork.api.vision;

import java.util.List;
import org.pitchwork.geometry.Pose;

/**
 * One sweep of a laser on the robot, taken at the pose that was reported last.
 *
 * @param laser tells the robot's lasers apart, counted from 0
 * @param mount where it sits, in the robot's own frame
 * @param firstAngle radians from the laser's heading to its first beam
 * @param step radians from one beam to the next, counter-clockwise
 * @param ranges metres; infinite where nothing was hit, and 0 where the beam gave no reading
 */
public record LaserScan(
    int laser, Pose mount, double firstAngle, double step, List<Double> ranges) {
  public LaserScan {
    ranges = List.copyOf(ranges);
  }
}
