package org.pitchwork.ssl.server;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.ssl.proto.Messages;
import org.pitchwork.ssl.wire.SimulatorControlWire.BallMove;
import org.pitchwork.ssl.wire.SimulatorControlWire.Request;
import org.pitchwork.ssl.wire.SimulatorControlWire.RobotMove;

/** Answers the packets on the control port. A position that a packet leaves out stays as it is. */
public final class SimulatorControlService {
  private static final int YELLOW = 1;
  private static final int BLUE = 2;

  private final Stagehand simulator;

  public SimulatorControlService(Stagehand simulator) {
    this.simulator = simulator;
  }

  /** Obeys a packet and returns the reply, which is empty if all went well. */
  public byte[] answer(ByteBuffer packet) {
    var problems = new Problems();
    Messages.read(Request.parser(), packet)
        .ifPresentOrElse(
            request -> obey(request, problems),
            () -> problems.add("UNREADABLE", "this port takes SimulatorCommand packets"));
    return problems.reply();
  }

  private void obey(Request request, Problems problems) {
    if (request.getMoves().hasBall()) {
      move(request.getMoves().getBall(), problems);
    }
    request.getMoves().getRobotsList().forEach(robot -> move(robot, problems));
    if (request.hasConfiguration() || request.getMoves().hasSpeed()) {
      problems.add(
          "UNSUPPORTED_CONFIG", "the field, robots and speed are fixed when the simulator starts");
    }
  }

  private void move(BallMove move, Problems problems) {
    if (problems.admit(
        "the ball",
        move.getX(),
        move.getY(),
        move.getZ(),
        move.getVx(),
        move.getVy(),
        move.getVz())) {
      Ball ball = simulator.ball();
      var velocity = new Vec2(move.getVx(), move.getVy());
      simulator.place(
          new Ball(
              new Vec2(
                  move.hasX() ? move.getX() : ball.position().x(),
                  move.hasY() ? move.getY() : ball.position().y()),
              velocity,
              Math.max(0, move.getZ()),
              move.getVz(),
              velocity.length() * (move.getRoll() ? 1 : ball.model().rollingShare()),
              ball.model(),
              0));
    }
  }

  private void move(RobotMove move, Problems problems) {
    int id = move.getName().getId();
    int number = move.getName().getTeam();
    if (id < 0 || id >= Robot.ID_COUNT || (number != BLUE && number != YELLOW)) {
      problems.add("BAD_ROBOT", "a robot needs a team and an id from 0 to " + (Robot.ID_COUNT - 1));
      return;
    }
    TeamColor team = number == BLUE ? TeamColor.BLUE : TeamColor.YELLOW;
    Optional<Pose> old = simulator.robot(team, id).map(Robot::pose);
    if (move.hasPresent() && !move.getPresent()) {
      simulator.remove(team, id);
    } else if (old.isEmpty() && !(move.getPresent() && move.hasX() && move.hasY())) {
      problems.add("BAD_ROBOT", "a robot that is not on the field needs present, x and y");
    } else if (problems.admit(
        "a robot",
        move.getX(),
        move.getY(),
        move.getHeading(),
        move.getVx(),
        move.getVy(),
        move.getTurnRate())) {
      Pose was = old.orElse(Pose.of(0, 0, 0));
      Pose pose =
          Pose.of(
              move.hasX() ? move.getX() : was.position().x(),
              move.hasY() ? move.getY() : was.position().y(),
              move.hasHeading() ? move.getHeading() : was.heading().radians());
      simulator.place(
          new Robot(team, id, pose, Twist.of(move.getVx(), move.getVy(), move.getTurnRate())));
    }
  }
}
