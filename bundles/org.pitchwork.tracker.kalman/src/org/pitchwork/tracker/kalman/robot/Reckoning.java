package org.pitchwork.tracker.kalman.robot;

import java.util.Optional;
import org.pitchwork.api.world.Robot;

/** Works out where a robot has driven while no camera saw it. */
@FunctionalInterface
public interface Reckoning {
  /** Returns a robot some seconds after a capture time; empty if its commands are not known. */
  Optional<Robot> drive(Robot robot, double time, double seconds);
}
