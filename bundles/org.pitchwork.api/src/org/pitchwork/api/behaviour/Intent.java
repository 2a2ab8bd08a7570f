package org.pitchwork.api.behaviour;

import java.util.Optional;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/**
 * What the tree wants of one robot for one cycle, in the team's axes. Immutable:
 *
 * <pre>{@code
 * Intent.moveTo(pose).avoidingBall(0.05).withKick(Kick.flat(6)).as("striker")
 * }</pre>
 */
public final class Intent {
  private static final Intent STAND = new Intent();

  // Set only on a fresh copy, before anyone else sees it.
  private Optional<Pose> target = Optional.empty();
  private Twist velocity = Twist.ZERO;
  private double speedLimit = Double.POSITIVE_INFINITY;
  private double accelerationLimit = Double.POSITIVE_INFINITY;
  private double ballClearance;
  private boolean contesting;
  private Optional<Kick> kick = Optional.empty();
  private double dribble;
  private String role = "";

  private Intent() {}

  /** Stay here, and move only if the rules demand it. */
  public static Intent stand() {
    return STAND;
  }

  /** Drive to a pose, round whatever is in the way, and stop there. */
  public static Intent moveTo(Pose target) {
    return follow(target, Vec2.ZERO);
  }

  /** Drive to a pose that itself moves, such as one behind a rolling ball, and match its speed. */
  public static Intent follow(Pose target, Vec2 targetVelocity) {
    Intent intent = drive(new Twist(targetVelocity, 0));
    intent.target = Optional.of(target);
    return intent;
  }

  /** Drive at a velocity in the team's axes, with no path planned. Rules and limits still hold. */
  public static Intent drive(Twist velocity) {
    var intent = new Intent();
    intent.velocity = velocity;
    return intent;
  }

  /** Go no faster than this, in m/s. */
  public Intent withSpeedLimit(double speed) {
    Intent intent = copy();
    intent.speedLimit = speed;
    return intent;
  }

  /** Speed up and brake no harder than this, in m/s², as when carrying the ball. */
  public Intent withAccelerationLimit(double acceleration) {
    Intent intent = copy();
    intent.accelerationLimit = acceleration;
    return intent;
  }

  /** Keep the robot's edge this many metres from the ball. Without it, the ball is no obstacle. */
  public Intent avoidingBall(double clearance) {
    Intent intent = copy();
    intent.ballClearance = clearance;
    return intent;
  }

  /** Close in on opponents with no margin, as when fighting for the ball or keeping goal. */
  public Intent contesting() {
    Intent intent = copy();
    intent.contesting = true;
    return intent;
  }

  /** Arm the kicker: it fires when the ball touches it. */
  public Intent withKick(Kick newKick) {
    Intent intent = copy();
    intent.kick = Optional.of(newKick);
    return intent;
  }

  /** Run the dribbler, from 0 (off) to 1 (full speed). */
  public Intent withDribble(double share) {
    Intent intent = copy();
    intent.dribble = share;
    return intent;
  }

  /** Name the robot's role, for people who watch. */
  public Intent as(String newRole) {
    Intent intent = copy();
    intent.role = newRole;
    return intent;
  }

  public Optional<Pose> target() {
    return target;
  }

  /** Returns the velocity of the target or, without a target, the velocity to drive at. */
  public Twist velocity() {
    return velocity;
  }

  public double speedLimit() {
    return speedLimit;
  }

  public double accelerationLimit() {
    return accelerationLimit;
  }

  /** Returns the metres to keep from the ball, or 0 if it may be touched. */
  public double ballClearance() {
    return ballClearance;
  }

  public boolean isContesting() {
    return contesting;
  }

  public Optional<Kick> kick() {
    return kick;
  }

  public double dribble() {
    return dribble;
  }

  public String role() {
    return role;
  }

  private Intent copy() {
    var intent = new Intent();
    intent.target = target;
    intent.velocity = velocity;
    intent.speedLimit = speedLimit;
    intent.accelerationLimit = accelerationLimit;
    intent.ballClearance = ballClearance;
    intent.contesting = contesting;
    intent.kick = kick;
    intent.dribble = dribble;
    intent.role = role;
    return intent;
  }
}
