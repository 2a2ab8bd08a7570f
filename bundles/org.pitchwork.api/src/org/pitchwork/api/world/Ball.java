package org.pitchwork.api.world;

import org.pitchwork.geometry.Vec2;

/**
 * The ball, and where it goes if nothing touches it.
 *
 * @param velocity m/s along the ground
 * @param height m from the ground to its underside
 * @param climb m/s upwards
 * @param rollingSpeed m/s; it slides while it is faster than this, and then rolls
 * @param unseenFor seconds between its last detection and the newest camera frame
 */
public record Ball(
    Vec2 position,
    Vec2 velocity,
    double height,
    double climb,
    double rollingSpeed,
    BallModel model,
    double unseenFor) {
  /** In metres. */
  public static final double RADIUS = 0.0215;

  /** In m/s². */
  public static final double GRAVITY = 9.81;

  /** A bounce slower than this, in m/s, would rise under 5 mm and ends the flight. */
  private static final double LEAST_BOUNCE = 0.3;

  private static final int MOST_BOUNCES = 32;

  /** Returns a ball that lies still, on a typical carpet. */
  public static Ball restingAt(Vec2 position) {
    return new Ball(position, Vec2.ZERO, 0, 0, 0, BallModel.TYPICAL, 0);
  }

  /** Returns this ball just after a kick with the given speeds along the ground and upwards. */
  public Ball kicked(Vec2 newVelocity, double newClimb) {
    return new Ball(
        position,
        newVelocity,
        height,
        newClimb,
        newVelocity.length() * model.rollingShare(),
        model,
        0);
  }

  public double speed() {
    return velocity.length();
  }

  public boolean isFlying() {
    return height > 0 || climb > 0;
  }

  /** Returns the ball as it will be after {@code seconds}, which may be infinite. */
  public Ball after(double seconds) {
    Ball ball = this;
    double left = seconds;
    for (int bounces = 0; ball.isFlying() && bounces < MOST_BOUNCES; bounces++) {
      double flight = ball.timeToLand();
      if (left < flight) {
        return ball.flown(left);
      }
      ball = ball.flown(flight).bounced();
      left -= flight;
    }
    double sliding =
        Math.min(left, Math.max(0, ball.speed() - ball.rollingSpeed) / model.sliding());
    return ball.slowed(sliding, model.sliding()).slowed(left - sliding, model.rolling());
  }

  /** Returns where it will come to rest. */
  public Vec2 restingPoint() {
    return after(Double.POSITIVE_INFINITY).position();
  }

  /** Returns the seconds until it next touches the ground; 0 if it is on it. */
  public double timeToLand() {
    return isFlying()
        ? (climb + Math.sqrt(climb * climb + 2 * GRAVITY * Math.max(0, height))) / GRAVITY
        : 0;
  }

  /** Returns the seconds until it has gone {@code distance} metres; infinite if it stops short. */
  public double timeToTravel(double distance) {
    Ball ball = this;
    double time = 0;
    for (int bounces = 0; ball.isFlying() && bounces < MOST_BOUNCES; bounces++) {
      double left = distance - position.distanceTo(ball.position);
      double flight = ball.timeToLand();
      if (left < flight * ball.speed()) {
        return time + left / ball.speed();
      }
      ball = ball.flown(flight).bounced();
      time += flight;
    }
    return time + ball.timeOnGround(distance - position.distanceTo(ball.position));
  }

  private double timeOnGround(double distance) {
    double speed = speed();
    double rolls = Math.min(speed, rollingSpeed);
    double slide = Math.min(distance, (speed * speed - rolls * rolls) / (2 * model.sliding()));
    double afterSlide = Math.sqrt(Math.max(0, speed * speed - 2 * model.sliding() * slide));
    double lastSquared = afterSlide * afterSlide - 2 * model.rolling() * (distance - slide);
    if (lastSquared < 0) {
      return Double.POSITIVE_INFINITY;
    }
    return (speed - afterSlide) / model.sliding()
        + (afterSlide - Math.sqrt(lastSquared)) / model.rolling();
  }

  private Ball flown(double seconds) {
    double newHeight = Math.max(0, height + (climb - GRAVITY * seconds / 2) * seconds);
    return new Ball(
        position.plus(velocity.times(seconds)),
        velocity,
        newHeight,
        climb - GRAVITY * seconds,
        rollingSpeed,
        model,
        unseenFor);
  }

  /** The ground spins the ball up, so that it rolls once its bounces have died away. */
  private Ball bounced() {
    double up = -climb * model.bounceUp();
    Vec2 kept =
        velocity.withLength(
            Math.max(speed() * model.bounceForward(), Math.min(speed(), rollingSpeed)));
    return new Ball(position, kept, 0, up < LEAST_BOUNCE ? 0 : up, kept.length(), model, unseenFor);
  }

  private Ball slowed(double seconds, double deceleration) {
    double speed = speed();
    double time = Math.min(seconds, speed / deceleration);
    if (time <= 0) {
      return this;
    }
    Vec2 newVelocity = velocity.withLength(Math.max(0, speed - deceleration * time));
    Vec2 newPosition = position.plus(velocity.plus(newVelocity).times(time / 2));
    return new Ball(newPosition, newVelocity, 0, 0, rollingSpeed, model, unseenFor);
  }
}
