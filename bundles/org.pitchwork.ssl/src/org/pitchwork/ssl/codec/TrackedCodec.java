package org.pitchwork.ssl.codec;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.pitchwork.api.vision.TrackedFrame;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.ssl.proto.Messages;
import org.pitchwork.ssl.wire.TrackedWire;

/** The packets of the league's tracked-vision stream. */
public final class TrackedCodec {
  private static final int YELLOW = 1;
  private static final int BLUE = 2;

  /** Senders differ on whether z is the centre or the underside. Below this, in m, it rolls. */
  private static final double LEAST_FLYING_HEIGHT = 0.03;

  /** In m/s and rad/s; nothing on a field comes near it. */
  private static final double FASTEST = 100;

  private TrackedCodec() {}

  /** A frame, and the name that its sender has until it restarts. */
  public record Envelope(TrackedFrame frame, String source) {}

  /**
   * Decodes a datagram, leaving its position as it is; empty if it holds no whole frame. It keeps
   * what no camera sees, as recordings rely on; {@link Visibility} takes that out beforehand.
   */
  public static Optional<Envelope> open(ByteBuffer datagram) {
    return Messages.read(TrackedWire.Packet.parser(), datagram).flatMap(TrackedCodec::envelope);
  }

  private static Optional<Envelope> envelope(TrackedWire.Packet packet) {
    TrackedWire.Frame wire = packet.getFrame();
    if (!packet.hasFrame() || !Units.isPlausibleTime(wire.getTime())) {
      return Optional.empty();
    }
    var frame =
        new TrackedFrame(
            Integer.toUnsignedLong(wire.getNumber()), wire.getTime(), ball(wire), robots(wire));
    return Optional.of(new Envelope(frame, packet.getSource()));
  }

  private static Optional<Ball> ball(TrackedWire.Frame frame) {
    if (frame.getBallsCount() == 0) {
      return Optional.empty();
    }
    TrackedWire.Ball wire = frame.getBalls(0);
    Vec2 position = flat(wire.getPosition());
    Vec2 velocity = flat(wire.getVelocity());
    var vertical = new Vec2(wire.getPosition().getZ(), wire.getVelocity().getZ());
    if (!Units.isPlausible(position) || !isPossible(velocity) || !isPossible(vertical)) {
      return Optional.empty();
    }
    boolean flying = vertical.x() > LEAST_FLYING_HEIGHT;
    BallModel model = BallModel.TYPICAL;
    Vec2 kick = flat(frame.getKick().getVelocity());
    double rollingSpeed =
        frame.hasKick() && isPossible(kick)
            ? kick.length() * model.rollingShare()
            : velocity.length();
    return Optional.of(
        new Ball(
            position,
            velocity,
            flying ? vertical.x() : 0,
            flying ? vertical.y() : 0,
            rollingSpeed,
            model,
            0));
  }

  private static List<Robot> robots(TrackedWire.Frame frame) {
    var robots = new TreeMap<Integer, Robot>();
    for (TrackedWire.Robot wire : frame.getRobotsList()) {
      int slot = slot(wire.getIdentity());
      var pose = new Pose(flat(wire.getPosition()), Rotation.of(wire.getHeading()));
      var velocity = new Twist(flat(wire.getVelocity()), wire.getTurnRate());
      boolean possible = isPossible(velocity.linear()) && Math.abs(velocity.angular()) < FASTEST;
      if (slot >= 0 && possible && pose.isFinite() && Units.isPlausible(pose.position())) {
        TeamColor color = slot < Robot.ID_COUNT ? TeamColor.BLUE : TeamColor.YELLOW;
        robots.putIfAbsent(slot, new Robot(color, slot % Robot.ID_COUNT, pose, velocity));
      }
    }
    return List.copyOf(robots.values());
  }

  /** Returns a robot's place among all, blue first and then by id; -1 if it can have none. */
  static int slot(TrackedWire.Identity identity) {
    int id = identity.hasId() ? identity.getId() : -1;
    int team = identity.getTeam();
    boolean named = id >= 0 && id < Robot.ID_COUNT && (team == BLUE || team == YELLOW);
    return named ? (team == BLUE ? 0 : Robot.ID_COUNT) + id : -1;
  }

  /** False also for what is not a number. */
  private static boolean isPossible(Vec2 velocity) {
    return velocity.length() < FASTEST;
  }

  private static Vec2 flat(TrackedWire.Vector wire) {
    return new Vec2(wire.getX(), wire.getY());
  }
}
