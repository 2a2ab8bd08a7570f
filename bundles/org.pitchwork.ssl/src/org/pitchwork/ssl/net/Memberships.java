package org.pitchwork.ssl.net;

import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.channels.DatagramChannel;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;

/**
 * Joins a multicast group on one interface or on all. Left to itself, the system joins on the one
 * with the default route, which on a laptop is the Wi-Fi and not the field's cable.
 */
final class Memberships {
  private final DatagramChannel channel;
  private final InetAddress group;
  private final String wanted;

  /** Names by index: an adapter that is plugged in again keeps its name and gets a new index. */
  private final Map<Integer, String> joined = new ConcurrentSkipListMap<>();

  private Memberships(DatagramChannel channel, InetAddress group, String wanted) {
    this.channel = channel;
    this.group = group;
    this.wanted = wanted;
  }

  /** Joins nothing if the address is not a group's. */
  static Memberships join(DatagramChannel channel, InetAddress address, String wanted) {
    var memberships = new Memberships(channel, address, wanted);
    if (!wanted.isEmpty() && !address.isMulticastAddress()) {
      throw new InputException(
          "'interface' is for multicast groups, and " + address.getHostAddress() + " is none");
    }
    if (!wanted.isEmpty() && interfaces().stream().noneMatch(memberships::isWanted)) {
      List<String> names = interfaces().stream().map(NetworkInterface::getName).toList();
      throw new InputException(
          "no network interface '" + wanted + "' has an address" + NearMatch.hint(wanted, names));
    }
    memberships.renew();
    return memberships;
  }

  /** Joins on the interfaces that have appeared since, such as a cable that was plugged in. */
  void renew() {
    if (!group.isMulticastAddress()) {
      return;
    }
    for (NetworkInterface link : interfaces()) {
      if (isWanted(link) && !joined.containsKey(link.getIndex()) && tryToJoin(link)) {
        joined.put(link.getIndex(), link.getName());
      }
    }
  }

  /** Returns the end of a sentence that tells of silence. */
  String advice() {
    if (!group.isMulticastAddress()) {
      return "; check that the sender uses this address and not a multicast group";
    }
    return joined.isEmpty()
        ? "; no network interface could join the group"
        : " on "
            + String.join(", ", new TreeSet<>(joined.values()))
            + "; check the cable, the firewall and the sender's port";
  }

  private boolean tryToJoin(NetworkInterface link) {
    try {
      return channel.join(group, link).isValid();
    } catch (IOException e) {
      // Tunnels and links without an address of the group's family refuse; the others still count.
      return false;
    }
  }

  private boolean isWanted(NetworkInterface link) {
    return wanted.isEmpty()
        || wanted.equals(link.getName())
        || wanted.equals(link.getDisplayName())
        || link.inetAddresses().anyMatch(address -> wanted.equals(address.getHostAddress()));
  }

  private static List<NetworkInterface> interfaces() {
    try {
      return NetworkInterface.networkInterfaces().toList();
    } catch (SocketException e) {
      return List.of();
    }
  }
}
