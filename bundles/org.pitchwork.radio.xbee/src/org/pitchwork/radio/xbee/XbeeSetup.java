package org.pitchwork.radio.xbee;

import java.util.Map;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.radio.support.RobotAddresses;

/**
 * The user's settings, checked against each other.
 *
 * @param escaped true in API mode 2
 * @param channel 0 to leave it alone
 */
record XbeeSetup(boolean escaped, boolean zigbee, Map<Integer, XbeeAddress> robots, int channel) {
  private static final int FIRST_CHANNEL = 11;

  static XbeeSetup of(Settings settings) {
    boolean zigbee = settings.get(XbeeRadioFactory.FIRMWARE).equals("zigbee");
    Map<Integer, XbeeAddress> robots =
        RobotAddresses.parse(
            settings.get(XbeeRadioFactory.ADDRESSES),
            zigbee ? "3=0013A200400A0127" : "3=5003",
            XbeeAddress::parse);
    int channel = settings.get(XbeeRadioFactory.CHANNEL);
    if (zigbee && !robots.values().stream().allMatch(XbeeAddress::wide)) {
      throw new InputException("Zigbee needs 'addresses' of 16 hex digits (SH and SL)");
    }
    if (zigbee && channel != 0) {
      throw new InputException(
          "a Zigbee network picks its own 'channel'; leave it out, and limit the choice with SC");
    }
    if (channel != 0 && channel < FIRST_CHANNEL) {
      throw new InputException("'channel' must be from 11 to 26, not " + channel);
    }
    return new XbeeSetup(settings.get(XbeeRadioFactory.API_MODE) == 2, zigbee, robots, channel);
  }

  XbeeAddress addressOf(int receiver) {
    return robots.getOrDefault(receiver, new XbeeAddress(XbeeAddress.BROADCAST, zigbee));
  }

  /** Returns the most data bytes of an unencrypted, unfragmented frame on any such module. */
  int payload(int receiver) {
    if (!zigbee) {
      return 100;
    }
    return robots.containsKey(receiver) ? 84 : 92;
  }
}
