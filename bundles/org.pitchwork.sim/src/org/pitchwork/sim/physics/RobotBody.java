package org.pitchwork.sim.physics;

import org.jspecify.annotations.Nullable;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** One robot, with the firmware that follows its last command. */
final class RobotBody {
  /** Seconds without a command after which the firmware stops the robot. */
  private static final double WATCHDOG = 0.2;

  private static final double RECHARGE_SECONDS = 0.2;
  private static final double BOUNCE = 0.1;

  final TeamColor team;
  final int id;
  final Chassis chassis;
  Vec2 position;
  Rotation heading;
  Vec2 velocity;
  double turnRate;
  RobotCommand command;
  boolean sensesBall;

  /** Where a hand is drawing the robot. */
  @Nullable Pose pulledTo;

  private double silence;
  private double uncharged;

  RobotBody(Robot robot, Chassis chassis) {
    this.team = robot.team();
    this.id = robot.id();
    this.chassis = chassis;
    this.position = robot.position();
    this.heading = robot.pose().heading();
    this.velocity = robot.velocity().linear();
    this.turnRate = robot.velocity().angular();
    this.command = RobotCommand.stop(id);
  }

  void obey(RobotCommand newCommand) {
    command = newCommand.velocity().isFinite() ? newCommand : RobotCommand.stop(id);
    silence = 0;
  }

  void drive(double seconds) {
    if (silence <= WATCHDOG && silence + seconds > WATCHDOG) {
      command = RobotCommand.stop(id);
    }
    silence += seconds;
    uncharged -= seconds;

    Twist wanted =
        pulledTo == null ? command.velocity() : Pull.twist(new Pose(position, heading), pulledTo);
    Vec2 local = toLocal(velocity);
    Vec2 drag = local.times(chassis.drag());
    Vec2 push = chassis.limit(wanted.linear().minus(local).times(1 / seconds).plus(drag));
    velocity = local.plus(push.minus(drag).times(seconds)).rotated(heading);
    position = position.plus(velocity.times(seconds));

    double turningDrag = turnRate * chassis.turningDrag();
    double torque = (wanted.angular() - turnRate) / seconds + turningDrag;
    turnRate +=
        (Math.max(-chassis.turning(), Math.min(chassis.turning(), torque)) - turningDrag) * seconds;
    if (turnRate != 0) {
      heading = Rotation.of(heading.radians() + turnRate * seconds);
    }
  }

  boolean overlaps(RobotBody other) {
    Vec2 way = other.position.minus(position);
    double reach = radius() + other.radius();
    return way.dot(way) < reach * reach;
  }

  Gap gapTo(RobotBody other) {
    return Gap.between(position, other.position, radius() + other.radius());
  }

  /** Parts two robots of equal mass that overlap by {@code gap}, which leads to the other. */
  void collide(RobotBody other, Gap gap) {
    Vec2 shift = gap.normal().times(gap.distance() / 2);
    position = position.plus(shift);
    other.position = other.position.minus(shift);
    double closing = Math.max(0, velocity.minus(other.velocity).dot(gap.normal()));
    Vec2 impulse = gap.normal().times(closing * (1 + BOUNCE) / 2);
    velocity = velocity.minus(impulse);
    other.velocity = other.velocity.plus(impulse);
  }

  /** Backs out of something that does not give way, by {@code depth} along a unit vector. */
  void backOut(Vec2 direction, double depth) {
    position = position.plus(direction.times(depth));
    velocity = velocity.minus(direction.times(Math.min(0, velocity.dot(direction))));
  }

  boolean isCharged() {
    return uncharged <= 0;
  }

  void discharge() {
    uncharged = RECHARGE_SECONDS;
  }

  double radius() {
    return chassis.spec().radius();
  }

  /** Turns a vector from the field's axes to this robot's. */
  Vec2 toLocal(Vec2 vector) {
    return new Vec2(
        vector.x() * heading.cos() + vector.y() * heading.sin(),
        vector.y() * heading.cos() - vector.x() * heading.sin());
  }

  /** Returns the velocity of a point that is fixed to this robot. */
  Vec2 velocityAt(Vec2 point) {
    return velocity.plus(point.minus(position).left().times(turnRate));
  }

  Robot state() {
    return new Robot(
        team, id, new Pose(position, heading), new Twist(velocity, turnRate), 0, sensesBall);
  }
}
