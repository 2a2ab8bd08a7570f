package org.pitchwork.ssl.server;

import java.nio.ByteBuffer;
import java.util.List;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.ssl.net.Printable;
import org.pitchwork.ssl.proto.Messages;
import org.pitchwork.ssl.wire.RobotControlWire.Response;
import org.pitchwork.ssl.wire.SimulatorControlWire.BallMove;
import org.pitchwork.ssl.wire.SimulatorControlWire.Moves;
import org.pitchwork.ssl.wire.SimulatorControlWire.Name;
import org.pitchwork.ssl.wire.SimulatorControlWire.Request;
import org.pitchwork.ssl.wire.SimulatorControlWire.RobotMove;

/** The packets that move things in someone else's simulator. Each states every value. */
public final class Teleports {
  private Teleports() {}

  public static byte[] place(Ball ball) {
    var move =
        BallMove.newBuilder()
            .setX((float) ball.position().x())
            .setY((float) ball.position().y())
            .setZ((float) ball.height())
            .setVx((float) ball.velocity().x())
            .setVy((float) ball.velocity().y())
            .setVz((float) ball.climb());
    return packet(Moves.newBuilder().setBall(move));
  }

  /** Returns the packet that stands a robot somewhere, and adds it if it is missing. */
  public static byte[] place(Robot robot) {
    RobotMove.Builder move =
        named(robot.team(), robot.id())
            .setX((float) robot.position().x())
            .setY((float) robot.position().y())
            .setHeading((float) robot.pose().heading().radians())
            .setVx(0)
            .setVy(0)
            .setTurnRate(0)
            .setPresent(true);
    return packet(Moves.newBuilder().addRobots(move));
  }

  public static byte[] remove(TeamColor team, int id) {
    return packet(Moves.newBuilder().addRobots(named(team, id).setPresent(false)));
  }

  /** Returns the errors in a reply, fit to print. */
  public static List<String> errors(ByteBuffer reply) {
    return Messages.read(Response.parser(), reply)
        .map(
            response ->
                response.getErrorsList().stream()
                    .map(error -> Printable.of(error.getCode() + " " + error.getMessage()).strip())
                    .toList())
        .orElse(List.of("a reply that is not in the simulation protocol"));
  }

  private static RobotMove.Builder named(TeamColor team, int id) {
    return RobotMove.newBuilder()
        .setName(Name.newBuilder().setId(id).setTeam(team == TeamColor.YELLOW ? 1 : 2));
  }

  private static byte[] packet(Moves.Builder moves) {
    return Request.newBuilder().setMoves(moves).build().toByteArray();
  }
}
