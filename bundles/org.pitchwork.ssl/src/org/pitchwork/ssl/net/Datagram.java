package org.pitchwork.ssl.net;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * A packet as it arrived.
 *
 * @param time seconds on the cycle's clock
 * @param sender empty in a log, which does not keep it
 */
public record Datagram(double time, Optional<InetSocketAddress> sender, ByteBuffer payload) {}
