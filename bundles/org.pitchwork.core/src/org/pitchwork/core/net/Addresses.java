package org.pitchwork.core.net;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchwork.core.input.InputException;

/** Reads and writes addresses as users type them. */
public final class Addresses {
  private static final Pattern FORM =
      Pattern.compile("(?<host>\\[[^\\]]+]|[^:/\\s\\[\\]]*)(?::(?<port>\\d{1,9}))?/?");
  private static final int LAST_PORT = 65_535;

  private Addresses() {}

  /**
   * Reads {@code host:port}, {@code [ipv6]:port}, {@code host} or {@code :port}. A missing host is
   * this computer's loopback address. A name is looked up now, so call this before the cycle runs.
   *
   * @throws InputException if the form is wrong or the host is unknown
   */
  public static InetSocketAddress parse(String text, int defaultPort) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new InputException(
          "'" + text + "' is not an address; write host:port, as in 127.0.0.1:" + defaultPort);
    }
    int port = parts.group("port") == null ? defaultPort : Integer.parseInt(parts.group("port"));
    if (port < 1 || port > LAST_PORT) {
      throw new InputException("the port in '" + text + "' must be from 1 to " + LAST_PORT);
    }
    String host = parts.group("host");
    try {
      InetAddress address =
          host.isEmpty() ? InetAddress.getLoopbackAddress() : InetAddress.getAllByName(host)[0];
      return new InetSocketAddress(address, port);
    } catch (UnknownHostException e) {
      throw new InputException(
          "the host '" + host + "' is unknown; check its spelling, or give its IP address");
    }
  }

  /** Returns the form that {@link #parse} reads. Looks nothing up. */
  public static String show(InetSocketAddress address) {
    String host = address.getHostString();
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
  }
}
