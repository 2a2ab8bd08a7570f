package org.pitchwork.api.radio;

/**
 * A device that a radio could use.
 *
 * @param address the value for the radio's address setting, such as {@code /dev/ttyUSB0}
 * @param description what the system knows about the device
 */
public record Port(String address, String description) {}
