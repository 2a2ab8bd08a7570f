package org.pitchwork.runtime.report;

import java.util.List;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionPacket;

/**
 * All that arrived for one cycle. With the setup, the seed and the time, it decides the commands.
 */
public record Inputs(
    List<Received<VisionPacket>> vision,
    List<Received<RefereeMessage>> referee,
    List<Received<RobotFeedback>> feedback,
    List<Order> orders) {
  /** Makes the inputs of a cycle in which the operator said nothing. */
  public Inputs(
      List<Received<VisionPacket>> vision,
      List<Received<RefereeMessage>> referee,
      List<Received<RobotFeedback>> feedback) {
    this(vision, referee, feedback, List.of());
  }
}
