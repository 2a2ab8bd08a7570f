package org.pitchwork.sim.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.world.Ball;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.settings.PhysicsSettings;
import org.pitchwork.sim.settings.SimSettings;

/** What a robot's hull, dribbler and kicker do to the ball. */
final class BallHandling {
  /** The m/s of rebound that a dribbler at full speed swallows. */
  private static final double DRIBBLER_DAMPING = 0.6;

  /** The gap in metres across which the sensor, the dribbler and the kicker reach the ball. */
  private static final double REACH = 0.005;

  /** Metres; a ball that is higher strikes the hull above the dribbler. */
  private static final double MOUTH_HEIGHT = 0.03;

  /** How fast a dribbler draws the ball to the middle of the face, in m/s for each metre off. */
  private static final double CENTRING = 8;

  /** Metres of overlap that a trapped ball takes up before it stops a robot. */
  private static final double GIVE = 0.001;

  private final BallBody ball;
  private final double grip;
  private final double hullBounce;
  private final double faceBounce;
  private final double slipKept;
  private final double kickGain;
  private final double chipGain;
  private final double carry;
  private final double kickRebound;
  private final double kickNoise;
  private final IntToDoubleFunction kickers;
  private final RandomGenerator random;
  private final List<Touch> touches = new ArrayList<>();

  BallHandling(
      BallBody ball, Settings settings, IntToDoubleFunction kickers, RandomGenerator random) {
    this.ball = ball;
    this.grip = settings.get(PhysicsSettings.DRIBBLER_GRIP);
    this.hullBounce = settings.get(PhysicsSettings.HULL_BOUNCE);
    this.faceBounce = settings.get(PhysicsSettings.FACE_BOUNCE);
    this.slipKept = settings.get(PhysicsSettings.FACE_SLIP);
    this.kickGain = settings.get(PhysicsSettings.KICK_GAIN);
    this.chipGain = settings.get(PhysicsSettings.CHIP_GAIN);
    this.carry = settings.get(PhysicsSettings.KICK_CARRY);
    this.kickRebound = settings.get(PhysicsSettings.KICK_REBOUND);
    this.kickNoise = SimSettings.fault(settings, SimSettings.KICK_NOISE);
    this.kickers = kickers;
    this.random = random;
  }

  /** Lets one robot act on the ball for {@code seconds}; returns whether its dribbler has it. */
  boolean handle(RobotBody robot, double seconds) {
    robot.sensesBall = false;
    if (!isNear(robot)) {
      return false;
    }
    Vec2 local = robot.toLocal(ball.position.minus(robot.position));
    Gap gap = robot.chassis.gapTo(local);
    double clear = gap.distance() - Ball.RADIUS;
    Vec2 normal = gap.normal().rotated(robot.heading);
    robot.sensesBall =
        clear <= REACH
            && local.x() > 0
            && Math.abs(local.y()) <= robot.chassis.spec().kickerWidth() / 2
            && ball.height < MOUTH_HEIGHT;
    if (clear < 0) {
      ball.position = ball.position.minus(normal.times(clear));
      ball.heldBy = robot;
      note(robot, false);
    }
    if (robot.sensesBall) {
      return handleAtFace(robot, normal, new Vec2(Math.max(0, clear), local.y()), seconds);
    }
    if (clear < 0) {
      ball.bounce(normal, robot.velocityAt(ball.position), hullBounce);
    }
    return false;
  }

  /** Stops a robot at a ball that cannot give way, being caught against a wall or another robot. */
  void block(RobotBody robot) {
    if (isNear(robot)) {
      Gap gap = robot.chassis.gapTo(robot.toLocal(ball.position.minus(robot.position)));
      double depth = Ball.RADIUS - GIVE - gap.distance();
      if (depth > 0) {
        press(robot, new Gap(-depth, gap.normal().rotated(robot.heading)));
      }
    }
  }

  /** Returns the touches since the last call. */
  List<Touch> takeTouches() {
    List<Touch> taken = List.copyOf(touches);
    touches.clear();
    return taken;
  }

  private void press(RobotBody robot, Gap overlap) {
    RobotBody other = ball.heldBy;
    if (other == null || other == robot) {
      robot.backOut(overlap.normal().negated(), -overlap.distance());
    } else {
      robot.collide(other, overlap);
      ball.position = ball.position.minus(overlap.normal().times(overlap.distance() / 2));
    }
  }

  private boolean isNear(RobotBody robot) {
    Vec2 way = ball.position.minus(robot.position);
    double reach = robot.radius() + Ball.RADIUS + REACH;
    return way.dot(way) < reach * reach && ball.height < robot.chassis.height();
  }

  /** The {@code offset} leads from the seat in the middle of the face to the ball. */
  private boolean handleAtFace(RobotBody robot, Vec2 normal, Vec2 offset, double seconds) {
    Vec2 face = robot.velocityAt(ball.position);
    Kick kick = robot.command.kick().orElse(null);
    if (kick != null && kick.speed() > 0 && robot.isCharged()) {
      fire(robot, kick, normal, face);
      return false;
    }
    double dribble = robot.command.dribble() > 0 ? Math.min(1, robot.command.dribble()) : 0;
    double closing = face.minus(ball.velocity).dot(normal);
    if (offset.x() == 0 && closing > 0) {
      double rebound = Math.max(0, closing * faceBounce - dribble * DRIBBLER_DAMPING);
      // Friction along the face is bounded by the blow against it, so a mere push does not grip.
      Vec2 slip = slip(normal, face).times(1 - slipKept).limited(closing);
      ball.velocity = ball.velocity.plus(normal.times(closing + rebound)).minus(slip);
      ball.spin = ball.velocity;
    }
    if (dribble == 0 || grip == 0) {
      return false;
    }
    Vec2 wanted = face.minus(offset.rotated(robot.heading).times(CENTRING));
    double most = grip * Math.sqrt(dribble) * seconds;
    ball.velocity = ball.velocity.plus(wanted.minus(ball.velocity).limited(most));
    note(robot, false);
    return true;
  }

  private void fire(RobotBody robot, Kick kick, Vec2 normal, Vec2 face) {
    double speed =
        Math.min(kick.speed(), robot.chassis.spec().kickSpeed())
            * (kick.chip() ? chipGain : kickGain)
            * kickers.applyAsDouble(robot.id)
            * Math.max(0, 1 + kickNoise * random.nextGaussian());
    double elevation = kick.chip() ? Kick.CHIP_ANGLE : 0;
    double closing = Math.max(0, face.minus(ball.velocity).dot(normal));
    double added = carry * face.dot(normal) + kickRebound * closing;
    double ahead = Math.max(speed * Math.cos(elevation) + added, face.dot(normal));
    Vec2 along = normal.left();
    double carried = Math.max(0, carry) * face.dot(along);
    ball.velocity =
        normal
            .rotated(Rotation.of(kickNoise * random.nextGaussian()))
            .times(ahead)
            .plus(along.times(carried + (ball.velocity.dot(along) - carried) * slipKept));
    ball.climb = speed * Math.sin(elevation);
    ball.spin = Vec2.ZERO;
    robot.discharge();
    note(robot, true);
  }

  private Vec2 slip(Vec2 normal, Vec2 face) {
    return normal.left().times(ball.velocity.minus(face).dot(normal.left()));
  }

  private void note(RobotBody robot, boolean kick) {
    var touch = new Touch(robot.team, robot.id, ball.position, kick, ball.velocity, ball.climb);
    if (kick || touches.isEmpty() || !touches.get(touches.size() - 1).isBySameRobotAs(touch)) {
      touches.add(touch);
    }
  }
}
