package org.pitchwork.radio.support;

/**
 * Encoded commands on their way out.
 *
 * @param receiver a robot's id, or {@link #EVERYONE}
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on once, never changed or compared.
public record Message(int receiver, byte[] bytes) {
  /** The receiver of what is meant for all robots without an address of their own. */
  public static final int EVERYONE = -1;
}
