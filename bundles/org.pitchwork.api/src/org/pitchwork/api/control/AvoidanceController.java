package org.pitchwork.api.control;

import java.util.Optional;
import org.pitchwork.api.stage.Stage;
import org.pitchwork.geometry.Twist;

/** Keeps one robot from hitting what its path did not foresee. */
public interface AvoidanceController extends Stage {
  /**
   * Returns {@code wanted} if that is safe, else a safe velocity within the request's limits. It
   * brakes when nothing is safe.
   */
  Twist avoid(MotionRequest request, Twist wanted);

  /** Returns the plan behind the last answer, if there is one. Teammates are shown it. */
  default Optional<Forecast> forecast() {
    return Optional.empty();
  }
}
