package org.pitchwork.api.stage;

import java.nio.ByteBuffer;

/**
 * A message from outside, with its time of arrival.
 *
 * @param time seconds on the cycle's clock
 * @param wire the league packet that it was decoded from, which recordings keep as it was; empty
 *     for a message that never had that form
 */
public record Received<T>(double time, T message, ByteBuffer wire) {
  private static final ByteBuffer NO_WIRE = ByteBuffer.allocate(0);

  /** Wraps a message that was not decoded from a league packet. */
  public Received(double time, T message) {
    this(time, message, NO_WIRE);
  }

  /** Returns a read-only view with a position of its own. */
  @Override
  public ByteBuffer wire() {
    return wire.asReadOnlyBuffer();
  }
}
