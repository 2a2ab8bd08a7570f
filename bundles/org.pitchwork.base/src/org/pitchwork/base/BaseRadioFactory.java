package org.pitchwork.base;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.stage.Status;
import org.pitchwork.base.protocol.Commands;
import org.pitchwork.base.protocol.TextSocket;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.core.plugin.Setting;

/** The {@code base} radio plugin. */
@Component(service = RadioTransportFactory.class)
public final class BaseRadioFactory implements RadioTransportFactory {
  private static final Setting<String> ADDRESS =
      Setting.text("address", "127.0.0.1:" + TextSocket.COMMAND_PORT, "Where the base listens.");

  @Override
  public String id() {
    return "base";
  }

  @Override
  public String description() {
    return "Sends one mobile base its velocity and wheel speeds, as text over UDP.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ADDRESS);
  }

  @Override
  public Setting<String> address() {
    return ADDRESS;
  }

  @Override
  public RadioTransport create(StageContext context) {
    InetSocketAddress base =
        Addresses.parse(context.settings().get(ADDRESS), TextSocket.COMMAND_PORT);
    TextSocket socket = TextSocket.towards(base);
    return new RadioTransport() {
      private long count;

      @Override
      public void send(List<RobotCommand> commands) {
        try {
          socket.send(Commands.write(++count, commands), base);
          context.report(Status.OK);
        } catch (IOException e) {
          context.report(
              Status.error("cannot send to " + Addresses.show(base) + ": " + e.getMessage()));
        }
      }

      @Override
      public void close() {
        socket.close();
      }
    };
  }
}
