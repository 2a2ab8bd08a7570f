package org.pitchwork.radio.udp;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.FieldOption;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.radio.support.LinkRadio;
import org.pitchwork.radio.support.RobotAddresses;

/** The radio {@code udp}. */
@Component(service = RadioTransportFactory.class)
public final class UdpRadioFactory implements RadioTransportFactory {
  private static final int PORT = 10_400;

  static final Setting<String> ADDRESS =
      Setting.text(
          "address",
          "127.0.0.1:" + PORT,
          "The host:port for robots that are not in 'addresses'; it may be a broadcast address.");
  static final Setting<List<String>> ADDRESSES =
      Setting.texts(
          "addresses", List.of(), "Robots with addresses of their own, as in \"3=10.0.0.103\".");
  static final Setting<Integer> LOCAL_PORT =
      Setting.integer("local-port", 0, "The port to send from and hear robots on; 0 picks one.")
          .range(0, 65_535);

  @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
  private final List<RobotCodec> codecs = new CopyOnWriteArrayList<>();

  @Override
  public String id() {
    return "udp";
  }

  @Override
  public String description() {
    return "Real robots on Wi-Fi.";
  }

  @Override
  public List<Setting<?>> settings() {
    return LinkRadio.settings(ADDRESS, ADDRESSES, LOCAL_PORT);
  }

  @Override
  public Setting<String> address() {
    return ADDRESS;
  }

  @Override
  public RadioTransport create(StageContext context) {
    Settings settings = context.settings();
    InetSocketAddress everyone = Addresses.parse(settings.get(ADDRESS), PORT);
    Map<Integer, InetSocketAddress> robots =
        RobotAddresses.parse(
            settings.get(ADDRESSES),
            "3=10.0.0.103",
            text -> Addresses.parse(text, everyone.getPort()));
    return LinkRadio.open(
        context, new UdpMedium(everyone, robots, settings.get(LOCAL_PORT)), codecs);
  }
}
