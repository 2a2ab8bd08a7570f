package org.pitchwork.ssl.radio;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.core.plugin.Setting;

/** The radio {@code ssl-sim}. */
@Component(service = RadioTransportFactory.class)
public final class SslSimRadioFactory implements RadioTransportFactory {
  private static final int BLUE_PORT = 10_301;
  private static final int YELLOW_PORT = 10_302;

  static final Setting<String> ADDRESS =
      Setting.text(
          "address",
          "127.0.0.1",
          "The simulator's host:port. The port defaults to 10301 for blue and 10302 for yellow.");
  static final Setting<Double> DRIBBLER_SPEED =
      Setting.number("dribbler-speed", 10_000, "The dribbler at full speed.")
          .unit("rpm")
          .range(1, 100_000);

  @Override
  public String id() {
    return "ssl-sim";
  }

  @Override
  public String description() {
    return "Simulated robots, through the league's simulation protocol (grSim, ER-Force).";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ADDRESS, DRIBBLER_SPEED);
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
    int port = context.team() == TeamColor.BLUE ? BLUE_PORT : YELLOW_PORT;
    var socket =
        new SimulatorSocket(Addresses.parse(context.settings().get(ADDRESS), port), context);
    return new SslSimRadio(socket, context.clock(), context.settings().get(DRIBBLER_SPEED));
  }
}
