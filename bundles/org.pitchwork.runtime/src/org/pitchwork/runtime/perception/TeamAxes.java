package org.pitchwork.runtime.perception;

import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/**
 * Converts from vision's axes to those in which our goal is at -x. It is half a turn, not a
 * reflection, so left stays left and commands in a robot's own frame need no converting back.
 */
public record TeamAxes(boolean mirrored) {
  public Vec2 of(Vec2 point) {
    return mirrored ? point.negated() : point;
  }

  public Pose of(Pose pose) {
    return mirrored ? new Pose(of(pose.position()), pose.heading().plus(Rotation.HALF_TURN)) : pose;
  }

  public Circle of(Circle circle) {
    return new Circle(of(circle.centre()), circle.radius());
  }

  public Robot of(Robot robot) {
    if (!mirrored) {
      return robot;
    }
    Pose pose = of(robot.pose());
    var velocity = new Twist(of(robot.velocity().linear()), robot.velocity().angular());
    return new Robot(
        robot.team(), robot.id(), pose, velocity, robot.unseenFor(), robot.touchesBall());
  }

  public Ball of(Ball ball) {
    return new Ball(
        of(ball.position()),
        of(ball.velocity()),
        ball.height(),
        ball.climb(),
        ball.rollingSpeed(),
        ball.model(),
        ball.unseenFor());
  }
}
