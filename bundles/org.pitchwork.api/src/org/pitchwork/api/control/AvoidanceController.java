package org.pitchwork.api.control;

import org.pitchwork.api.stage.Stage;
import org.pitchwork.geometry.Twist;

/** Keeps one robot from hitting what its path did not foresee. */
public interface AvoidanceController extends Stage {
  /**
   * Returns {@code wanted} if that is safe, else a safe velocity within the request's limits. It
   * brakes when nothing is safe.
   */
  Twist avoid(MotionRequest request, Twist wanted);
}
