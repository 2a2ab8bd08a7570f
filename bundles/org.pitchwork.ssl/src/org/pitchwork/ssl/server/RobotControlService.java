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
  /** A dribbler below this share of its full speed hardly grips. */
  private static final double WEAK = 0.05;

  /** So many commands with a weak dribbler, and none with a better one, are no ramp. */
  private static final int MOST_WEAK = 30;

  private final TeamColor team;
  private final Stagehand simulator;
  private double fastestDribble;
  private int dribbles;

  public RobotControlService(TeamColor team, Stagehand simulator) {
    this.team = team;
    this.simulator = simulator;
  }

  /** Obeys a packet and returns the reply, which names whatever was wrong with it. */
  public byte[] answer(ByteBuffer request) {
    var problems = new Problems();
    obey(request, problems);
    addFeedback(problems);
    return problems.reply();
  }

  void obey(ByteBuffer request, Problems problems) {
    Messages.read(Control.parser(), request)
        .ifPresentOrElse(
            control -> obey(control, problems),
            () -> problems.add("UNREADABLE", "this port takes RobotControl packets"));
  }

  private void obey(Control control, Problems problems) {
    var commands = new ArrayList<RobotCommand>();
    for (Command command : control.getCommandsList()) {
      simulator
          .robot(team, command.getId())
          .ifPresent(robot -> commands.add(read(command, robot, problems)));
    }
    simulator.command(team, commands);
  }

  void addFeedback(Problems problems) {
    var newest = new TreeMap<Integer, Boolean>();
    simulator.feedback(team).forEach(reply -> newest.put(reply.id(), reply.touchesBall()));
    newest.forEach(
        (id, touches) ->
            problems.response.addFeedback(Feedback.newBuilder().setId(id).setBallContact(touches)));
  }

  private RobotCommand read(Command command, Robot robot, Problems problems) {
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
        dribble(command.getDribblerSpeed()));
  }

  private double dribble(double rpm) {
    if (!(rpm > 0)) {
      return 0;
    }
    double full = simulator.fullDribble(team);
    fastestDribble = Math.max(fastestDribble, rpm);
    if (fastestDribble < WEAK * full && ++dribbles == MOST_WEAK) {
      simulator.weakDribble(team, fastestDribble);
    }
    return Math.min(1, rpm / full);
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
