package org.pitchwork.ssl.server;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.ssl.proto.Messages;
import org.pitchwork.ssl.wire.SimulatorControlWire.BallMove;
import org.pitchwork.ssl.wire.SimulatorControlWire.Request;
import org.pitchwork.ssl.wire.SimulatorControlWire.RobotMove;

/** Answers the packets on the control port. A position that a packet leaves out stays as it is. */
public final class SimulatorControlService {
  public static final double SLOWEST = 0.01;
  public static final double FASTEST = 100;

  /** Metres from a safely teleported ball to the centres of robots that move, and that stop. */
  private static final double CLEAR = 0.15;

  private static final double NEAR = 1.5;
  private static final int YELLOW = 1;
  private static final int BLUE = 2;

  private final Stagehand simulator;

  public SimulatorControlService(Stagehand simulator) {
    this.simulator = simulator;
  }

  /** Obeys a packet and returns the reply, which is empty if all went well. */
  public byte[] answer(ByteBuffer packet) {
    var problems = new Problems();
    obey(packet, problems);
    return problems.reply();
  }

  void obey(ByteBuffer packet, Problems problems) {
    Messages.read(Request.parser(), packet)
        .ifPresentOrElse(
            request -> obey(request, problems),
            () -> problems.add("UNREADABLE", "this port takes SimulatorCommand packets"));
  }

  private void obey(Request request, Problems problems) {
    if (request.getMoves().hasBall()) {
      move(request.getMoves().getBall(), problems);
    }
    request.getMoves().getRobotsList().forEach(robot -> move(robot, problems));
    if (request.getMoves().hasSpeed()) {
      setSpeed(request.getMoves().getSpeed(), problems);
    }
    if (request.hasConfiguration()) {
      problems.add(
          "UNSUPPORTED_CONFIG", "the field and robots are fixed when the simulator starts");
    }
  }

  private void setSpeed(float speed, Problems problems) {
    if (speed >= (float) SLOWEST && speed <= FASTEST) {
      simulator.setSpeed(speed);
    } else {
      problems.add("BAD_VALUE", "simulation_speed must be from " + SLOWEST + " to " + FASTEST);
    }
  }

  private void move(BallMove move, Problems problems) {
    if (!problems.admit(
        "the ball",
        move.getX(),
        move.getY(),
        move.getZ(),
        move.getVx(),
        move.getVy(),
        move.getVz())) {
      return;
    }
    Ball ball = simulator.ball();
    var spot =
        new Vec2(
            move.hasX() ? move.getX() : ball.position().x(),
            move.hasY() ? move.getY() : ball.position().y());
    simulator.pullBall(Optional.of(spot).filter(unused -> move.getByForce()));
    boolean onlyLetsGo = move.toBuilder().clearByForce().build().getSerializedSize() == 0;
    if (move.getByForce() || onlyLetsGo) {
      return;
    }
    if (move.getSafely()) {
      makeRoom(spot);
    }
    var velocity = new Vec2(move.getVx(), move.getVy());
    double rolling = velocity.length() * (move.getRoll() ? 1 : ball.model().rollingShare());
    simulator.place(
        new Ball(spot, velocity, Math.max(0, move.getZ()), move.getVz(), rolling, ball.model(), 0));
  }

  private void makeRoom(Vec2 spot) {
    var room = new Circle(spot, CLEAR);
    for (Robot robot : simulator.robots()) {
      Vec2 at = robot.position();
      if (at.distanceTo(spot) < NEAR) {
        var pose = new Pose(room.contains(at) ? room.pushOut(at, 0) : at, robot.pose().heading());
        simulator.place(new Robot(robot.team(), robot.id(), pose, Twist.ZERO));
      }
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
      boolean pulled = move.getByForce() && old.isPresent();
      simulator.pullRobot(team, id, Optional.of(pose).filter(unused -> pulled));
      if (!pulled && !onlyLetsGo(move)) {
        simulator.place(
            new Robot(team, id, pose, Twist.of(move.getVx(), move.getVy(), move.getTurnRate())));
      }
    }
  }

  private static boolean onlyLetsGo(RobotMove move) {
    return move.toBuilder().clearByForce().clearName().buildPartial().getSerializedSize() == 0;
  }
}
