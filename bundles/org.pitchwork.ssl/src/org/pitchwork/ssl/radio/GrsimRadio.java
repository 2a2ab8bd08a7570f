package org.pitchwork.ssl.radio;

import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.ssl.proto.Messages;
import org.pitchwork.ssl.wire.GrsimWire.Changes;
import org.pitchwork.ssl.wire.GrsimWire.Command;
import org.pitchwork.ssl.wire.GrsimWire.Commands;
import org.pitchwork.ssl.wire.GrsimWire.Packet;
import org.pitchwork.ssl.wire.GrsimWire.RobotState;

/** Speaks grSim's own packet. Ball contact comes back on a socket of its own. */
final class GrsimRadio implements RadioTransport {
  private final SimulatorSocket socket;
  private final Optional<DatagramChannel> statusChannel;
  private final StageContext context;
  private final Map<Integer, Boolean> contacts = new TreeMap<>();

  GrsimRadio(
      SimulatorSocket socket, Optional<DatagramChannel> statusChannel, StageContext context) {
    this.socket = socket;
    this.statusChannel = statusChannel;
    this.context = context;
  }

  @Override
  public void send(List<RobotCommand> commands) {
    var team = Commands.newBuilder().setTimestamp(0).setYellow(context.team() == TeamColor.YELLOW);
    commands.forEach(command -> team.addRobots(encode(command)));
    socket.send(Packet.newBuilder().setCommands(team).build().toByteArray());
  }

  private Command encode(RobotCommand command) {
    Kick kick = command.kick().orElse(Kick.flat(0));
    double angle = kick.chip() ? Kick.CHIP_ANGLE : 0;
    boolean byWheels = context.settings().get(GrsimRadioFactory.WHEELS);
    var wire =
        Command.newBuilder()
            .setId(command.id())
            .setKickAhead((float) (kick.speed() * Math.cos(angle)))
            .setKickUp((float) (kick.speed() * Math.sin(angle)))
            .setForward((float) command.velocity().linear().x())
            .setLeft((float) command.velocity().linear().y())
            .setAngular((float) command.velocity().angular())
            .setDribble(command.dribble() > 0)
            .setByWheels(byWheels);
    if (byWheels) {
      List<Double> wheels = command.wheels().speeds();
      if (wheels.size() != 4) {
        throw new IllegalArgumentException(
            "grSim has 4 wheels, but the drive has " + wheels.size());
      }
      wire.setWheel1(wheels.get(0).floatValue())
          .setWheel2(wheels.get(1).floatValue())
          .setWheel3(wheels.get(2).floatValue())
          .setWheel4(wheels.get(3).floatValue());
    }
    return wire.build();
  }

  /** Repeats each robot's last state, since grSim tells only of changes. */
  @Override
  public List<Received<RobotFeedback>> poll() {
    statusChannel.ifPresent(channel -> socket.receive(channel, this::read));
    double now = context.clock().now();
    return contacts.entrySet().stream()
        .map(robot -> new Received<>(now, new RobotFeedback(robot.getKey(), robot.getValue())))
        .toList();
  }

  private void read(ByteBuffer reply) {
    Messages.read(Changes.parser(), reply).ifPresentOrElse(this::take, socket::warnOfStrangeReply);
  }

  private void take(Changes changes) {
    for (RobotState robot : changes.getRobotsList()) {
      if (robot.getId() >= 0 && robot.getId() < Robot.ID_COUNT) {
        contacts.put(robot.getId(), robot.getBallContact());
      }
    }
  }

  @Override
  public void close() {
    socket.close();
    statusChannel.ifPresent(channel -> channel.socket().close());
  }
}
