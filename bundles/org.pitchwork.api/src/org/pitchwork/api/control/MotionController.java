package org.pitchwork.api.control;

import org.pitchwork.api.stage.Stage;
import org.pitchwork.geometry.Twist;

/** Drives one robot along its path. It is not called in cycles in which the robot has no target. */
public interface MotionController extends Stage {
  /** Returns the velocity to command now, in the team's axes and within the request's limits. */
  Twist control(MotionRequest request);
}
