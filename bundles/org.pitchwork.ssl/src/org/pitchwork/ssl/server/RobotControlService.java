package org.pitchwork.ssl.server;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Optional;
import java.util.TreeMap;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Twist;
import org.pitchwork.ssl.proto.Messages;
import org.pitchwork.ssl.wire.RobotControlWire.Command;
import org.pitchwork.ssl.wire.RobotControlWire.Control;
import org.pitchwork.ssl.wire.RobotControlWire.Feedback;
import org.pitchwork.ssl.wire.RobotControlWire.GlobalVelocity;
import org.pitchwork.ssl.wire.RobotControlWire.LocalVelocity;
import org.pitchwork.ssl.wire.RobotControlWire.Move;

/** Answers the packets on one team's port. */
public final class RobotControlService {
  /** A dribbler that turns this fast, in rpm, has its full grip. */
  private static final double FULL_DRIBBLE = 10_000;

  private final TeamColor team;
  private final Stagehand simulator;

  public RobotControlService(TeamColor team, Stagehand simulator) {
    this.team = team;
    this.simulator = simulator;
  }

  /** Obeys a packet and returns the reply, which names whatever was wrong with it. */
  public byte[] answer(ByteBuffer request) {
    var problems = new Problems();
    Messages.read(Control.parser(), request)
        .ifPresentOrElse(
            control -> obey(control, problems),
            () -> problems.add("UNREADABLE", "this port takes RobotControl packets"));
    return problems.reply();
  }

  private void obey(Control control, Problems problems) {
    var commands = new ArrayList<RobotCommand>();
    for (Command command : control.getCommandsList()) {
      simulator
          .robot(team, command.getId())
          .ifPresent(robot -> commands.add(read(command, robot, problems)));
    }
    var newest = new TreeMap<Integer, Boolean>();
    simulator.command(team, commands).forEach(reply -> newest.put(reply.id(), reply.touchesBall()));
    newest.forEach(
        (id, touches) ->
            problems.response.addFeedback(Feedback.newBuilder().setId(id).setBallContact(touches)));
  }

  private static RobotCommand read(Command command, Robot robot, Problems problems) {
    Optional<Twist> velocity = velocity(command.getMove(), robot, problems);
    if (velocity.isEmpty()
        || !problems.admit("a kick", command.getKickSpeed(), command.getKickAngle())) {
      return RobotCommand.stop(robot.id());
    }
    boolean chip = Math.toRadians(command.getKickAngle()) > Kick.CHIP_ANGLE / 2;
    return new RobotCommand(
        robot.id(),
        velocity.get(),
        WheelSpeeds.of(),
        Optional.of(new Kick(command.getKickSpeed(), chip)).filter(kick -> kick.speed() > 0),
        command.getDribblerSpeed() > 0
            ? Math.min(1, command.getDribblerSpeed() / FULL_DRIBBLE)
            : 0);
  }

  private static Optional<Twist> velocity(Move move, Robot robot, Problems problems) {
    if (move.hasWheels()) {
      problems.add("UNSUPPORTED_MOVE", "send local or global velocities, not wheel speeds");
      return Optional.empty();
    }
    if (move.hasGlobal()) {
      GlobalVelocity global = move.getGlobal();
      return twist(global.getX(), global.getY(), global.getAngular(), problems)
          .map(twist -> twist.toBody(robot.pose().heading()));
    }
    LocalVelocity local = move.getLocal();
    return twist(local.getForward(), local.getLeft(), local.getAngular(), problems);
  }

  private static Optional<Twist> twist(float x, float y, float angular, Problems problems) {
    return problems.admit("a velocity", x, y, angular)
        ? Optional.of(Twist.of(x, y, angular))
        : Optional.empty();
  }
}
