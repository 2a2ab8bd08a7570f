package org.pitchwork.runtime.roster;

import java.util.List;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Vec2;

/**
 * Where the ball is to one robot, in one frame.
 *
 * @param touching whether it lies against the kicker
 * @param gone whether it is seen well clear of the kicker
 * @param contested whether another robot may be holding it back, or taking it away
 * @param speed m/s of the ball in the direction in which the robot looks
 */
record Grip(boolean touching, boolean gone, boolean contested, double speed) {
  /** Metres beyond the kicker's face within which a ball touches it, and from which it is gone. */
  private static final double NOISE = 0.004;

  private static final double CLEAR = 0.05;

  /** Metres between the ball and another robot within which that may have a hand in it. */
  private static final double MEDDLING = 0.08;

  /** Takes a ball sensor's word if the robot has one, and else goes by sight. */
  static Grip of(World seen, Robot robot, RobotSpec spec, boolean hasSensor) {
    if (seen.ball().isEmpty()) {
      return new Grip(false, false, true, 0);
    }
    Ball ball = seen.ball().get();
    Vec2 local = robot.pose().toLocal(ball.position());
    var face = new Vec2(spec.kickerDistance() + Ball.RADIUS, 0);
    boolean inView = ball.unseenFor() < 0.05;
    boolean near = local.distanceTo(face) < CLEAR;
    boolean bySight =
        inView
            && near
            && !ball.isFlying()
            && local.x() < face.x() + NOISE
            && Math.abs(local.y()) < spec.kickerWidth() / 2 - NOISE;
    boolean touching = hasSensor ? robot.touchesBall() && (near || !inView) : bySight;
    return new Grip(
        touching,
        inView && !near && !robot.touchesBall(),
        local.length() < 1 && isContested(seen, robot, ball.position(), spec.radius()),
        ball.velocity().dot(Vec2.polar(1, robot.pose().heading())));
  }

  private static boolean isContested(World seen, Robot robot, Vec2 ball, double radius) {
    for (List<Robot> team : List.of(seen.ours(), seen.theirs())) {
      for (Robot other : team) {
        if (other.position().distanceTo(ball) < radius + Ball.RADIUS + MEDDLING
            && !other.equals(robot)) {
          return true;
        }
      }
    }
    return false;
  }
}
