package org.pitchwork.api.radio;

import java.util.List;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Stage;

/** Carries one team's commands out and its robots' reports back. */
public interface RadioTransport extends Stage {
  /**
   * Sends one command for every robot; called in every cycle, also when halted. A slow link drops
   * older commands and never queues them. A broken link reports a status and does not throw.
   */
  void send(List<RobotCommand> commands);

  /** Returns what the robots have reported since the last call. Never waits. */
  default List<Received<RobotFeedback>> poll() {
    return List.of();
  }
}
