package org.pitchwork.api.radio;

import org.pitchwork.api.stage.LinkFactory;

/** The service of a radio plugin. One transport is made for each team. */
public interface RadioTransportFactory extends LinkFactory<RadioTransport> {
  /** Tells that no real robot can hear this radio. Any other radio starts disarmed. */
  default boolean simulated() {
    return false;
  }
}
