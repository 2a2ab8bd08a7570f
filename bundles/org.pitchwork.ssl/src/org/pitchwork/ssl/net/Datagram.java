package org.pitchwork.ssl.net;

import java.nio.ByteBuffer;

/**
 * A packet as it arrived.
 *
 * @param time seconds on the cycle's clock
 * @param sender its address, or "" if it is not known
 */
public record Datagram(double time, String sender, ByteBuffer payload) {}
