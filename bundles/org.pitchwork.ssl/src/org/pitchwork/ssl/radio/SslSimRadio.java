package org.pitchwork.ssl.radio;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.ssl.net.Printable;
import org.pitchwork.ssl.proto.Messages;
import org.pitchwork.ssl.wire.RobotControlWire.Command;
import org.pitchwork.ssl.wire.RobotControlWire.Control;
import org.pitchwork.ssl.wire.RobotControlWire.Feedback;
import org.pitchwork.ssl.wire.RobotControlWire.LocalVelocity;
import org.pitchwork.ssl.wire.RobotControlWire.Move;
import org.pitchwork.ssl.wire.RobotControlWire.Problem;
import org.pitchwork.ssl.wire.RobotControlWire.Response;

/** Sends local velocities, the only kind of motion that grSim and ER-Force read alike. */
final class SslSimRadio implements RadioTransport {
  private final SimulatorSocket socket;
  private final Clock clock;
  private final double dribblerRpm;

  SslSimRadio(SimulatorSocket socket, Clock clock, double dribblerRpm) {
    this.socket = socket;
    this.clock = clock;
    this.dribblerRpm = dribblerRpm;
  }

  @Override
  public void send(List<RobotCommand> commands) {
    Control.Builder control = Control.newBuilder();
    commands.forEach(command -> control.addCommands(encode(command)));
    socket.send(control.build().toByteArray());
  }

  private Command encode(RobotCommand command) {
    var velocity =
        LocalVelocity.newBuilder()
            .setForward((float) command.velocity().linear().x())
            .setLeft((float) command.velocity().linear().y())
            .setAngular((float) command.velocity().angular());
    // grSim keeps the dribbler as it was when the field is missing, so zero is sent too.
    var wire =
        Command.newBuilder()
            .setId(command.id())
            .setMove(Move.newBuilder().setLocal(velocity))
            .setDribblerSpeed((float) (command.dribble() * dribblerRpm));
    command
        .kick()
        .ifPresent(
            kick ->
                wire.setKickSpeed((float) kick.speed())
                    .setKickAngle(kick.chip() ? (float) Math.toDegrees(Kick.CHIP_ANGLE) : 0));
    return wire.build();
  }

  @Override
  public List<Received<RobotFeedback>> poll() {
    // ER-Force can list a robot twice; the last word counts.
    Map<Integer, Received<RobotFeedback>> newest = new TreeMap<>();
    socket.receive(reply -> read(reply, newest));
    return List.copyOf(newest.values());
  }

  private void read(ByteBuffer reply, Map<Integer, Received<RobotFeedback>> newest) {
    Messages.read(Response.parser(), reply)
        .ifPresentOrElse(response -> take(response, newest), socket::warnOfStrangeReply);
  }

  private void take(Response response, Map<Integer, Received<RobotFeedback>> newest) {
    for (Feedback robot : response.getFeedbackList()) {
      if (robot.getId() >= 0 && robot.getId() < Robot.ID_COUNT) {
        var feedback = new RobotFeedback(robot.getId(), robot.getBallContact());
        newest.put(robot.getId(), new Received<>(clock.now(), feedback));
      }
    }
    if (response.getErrorsCount() > 0) {
      Problem first = response.getErrors(0);
      socket.warn(
          "the simulator says " + Printable.of(first.getCode() + " " + first.getMessage()).strip());
    }
  }

  @Override
  public void close() {
    socket.close();
  }
}
