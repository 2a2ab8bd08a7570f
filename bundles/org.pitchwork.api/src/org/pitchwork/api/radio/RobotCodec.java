package org.pitchwork.api.radio;

import java.util.List;
import org.pitchwork.core.plugin.Plugin;

/**
 * The bytes that a team's firmware speaks. Register one under this interface, and every hardware
 * radio can choose it with its {@code codec} setting. It holds no state, has no settings, is called
 * on the control thread and must not block.
 */
public interface RobotCodec extends Plugin {
  /**
   * Packs commands for one or more robots into one message. When that is too long for the radio, it
   * is asked again with fewer robots.
   *
   * @param sequence grows by one in each cycle, from 0; all messages of a cycle share it
   */
  byte[] encode(List<RobotCommand> commands, long sequence);

  /** Reads one message from a robot. Returns nothing for one that is damaged or of another kind. */
  List<RobotFeedback> decode(byte[] message);
}
