package org.pitchwork.api.tracking;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Stage;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.geometry.Circle;

/** Merges the cameras' detections into robots and a ball, with their velocities. */
public interface WorldTracker extends Stage {
  /** Takes in one packet. Packets may come twice, late or out of order. */
  void observe(Received<VisionPacket> packet);

  /** Learns what was sent to our robots at {@code time}, in seconds on the cycle's clock. */
  default void commanded(double time, List<RobotCommand> commands) {}

  /** Learns what one of our robots reported. */
  default void heard(Received<RobotFeedback> feedback) {}

  /** Returns the estimate for the newest capture time; empty before the first frame. */
  Optional<Estimate> latest();

  /**
   * Returns the estimate for the moment at which a command sent at {@code now}, in seconds on the
   * cycle's clock, will take effect. A tracker that does not predict returns the latest.
   */
  default Optional<Estimate> predict(double now) {
    return latest();
  }

  /** Returns the circles that no robot's edge may enter, beside the robots themselves. */
  default List<Circle> obstacles() {
    return List.of();
  }
}
