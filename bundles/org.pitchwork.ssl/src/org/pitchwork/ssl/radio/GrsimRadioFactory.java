package org.pitchwork.ssl.radio;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;

/** The radio {@code grsim}. */
@Component(service = RadioTransportFactory.class)
public final class GrsimRadioFactory implements RadioTransportFactory {
  private static final int COMMAND_PORT = 20_011;
  private static final int BLUE_STATUS_PORT = 30_011;
  private static final int YELLOW_STATUS_PORT = 30_012;

  static final Setting<String> ADDRESS =
      Setting.text("address", "127.0.0.1:" + COMMAND_PORT, "The host:port that grSim listens on.");
  static final Setting<Integer> STATUS_PORT =
      Setting.integer(
              "status-port",
              BLUE_STATUS_PORT,
              "Where grSim reports ball contact; 30012 by default for yellow. 0 turns it off.")
          .range(0, 65_535);
  static final Setting<Boolean> WHEELS =
      Setting.flag(
          "wheels", false, "Send wheel speeds, which needs the omni drive's preset 'grsim'.");

  @Override
  public String id() {
    return "grsim";
  }

  @Override
  public String description() {
    return "Simulated robots, through grSim's own older packet.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ADDRESS, STATUS_PORT, WHEELS);
  }

  @Override
  public Setting<String> address() {
    return ADDRESS;
  }

  @Override
  public boolean simulated() {
    return true;
  }

  @Override
  public RadioTransport create(StageContext context) {
    Settings settings = context.settings();
    boolean yellowDefault = context.team() == TeamColor.YELLOW && !settings.isSet(STATUS_PORT);
    int port = yellowDefault ? YELLOW_STATUS_PORT : settings.get(STATUS_PORT);
    var socket = new SimulatorSocket(Addresses.parse(settings.get(ADDRESS), COMMAND_PORT), context);
    if (port == 0) {
      return new GrsimRadio(socket, Optional.empty(), context);
    }
    try {
      DatagramChannel status = listen(new InetSocketAddress(socket.localAddress(), port));
      return new GrsimRadio(socket, Optional.of(status), context);
    } catch (IOException e) {
      socket.close();
      throw new InputException(
          "cannot listen for grSim's ball contacts on port "
              + port
              + " ("
              + e.getMessage()
              + "); close the program that has it, or set 'status-port' to 0");
    }
  }

  private static DatagramChannel listen(InetSocketAddress address) throws IOException {
    DatagramChannel channel = DatagramChannel.open();
    try {
      channel.bind(address).configureBlocking(false);
      return channel;
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }
}
