package org.pitchwork.ssl.source;

import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.ssl.net.UdpListener;

/**
 * Where a plugin listens.
 *
 * @param port the league's port for the stream, taken when the user names none
 */
record UdpSettings(Setting<String> address, int port) {
  static final Setting<String> INTERFACE =
      Setting.text(
          "interface",
          "",
          "The name or address of the network interface on which to join a multicast group."
              + " Empty joins on all.");

  /** The default is on loopback, so that nothing listens to a network unasked. */
  static UdpSettings of(String leagueGroup, int port) {
    String description =
        "Where to listen, as host:port. The league sends to " + leagueGroup + ":" + port + ".";
    return new UdpSettings(Setting.text("address", "127.0.0.1:" + port, description), port);
  }

  UdpListener listen(StageContext context) {
    return UdpListener.open(
        Addresses.parse(context.settings().get(address), port),
        context.settings().get(INTERFACE),
        context.clock());
  }
}
