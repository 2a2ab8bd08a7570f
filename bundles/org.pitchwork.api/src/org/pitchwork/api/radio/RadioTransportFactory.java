package org.pitchwork.api.radio;

import java.util.List;
import org.pitchwork.api.stage.LinkFactory;

/** The service of a radio plugin. One transport is made for each team. */
public interface RadioTransportFactory extends LinkFactory<RadioTransport> {
  /** Tells that no real robot can hear this radio. Any other radio starts disarmed. */
  default boolean simulated() {
    return false;
  }

  /** Returns the devices that are plugged in now and might be this radio. Opens none of them. */
  default List<Port> ports() {
    return List.of();
  }
}
