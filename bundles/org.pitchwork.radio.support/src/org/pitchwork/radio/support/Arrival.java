package org.pitchwork.radio.support;

import java.util.OptionalDouble;

/**
 * A robot's message, not yet decoded.
 *
 * @param signal dBm, if the medium measures it
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on once, never changed or compared.
public record Arrival(byte[] bytes, OptionalDouble signal) {
  public Arrival(byte[] bytes) {
    this(bytes, OptionalDouble.empty());
  }
}
