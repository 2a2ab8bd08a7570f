package org.pitchwork.runtime.motion;

import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.behaviour.Progress;
import org.pitchwork.api.control.AvoidanceController;
import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.api.control.Surroundings;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.motion.Router.Route;
import org.pitchwork.runtime.rules.Permit;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.stage.Mount;
import org.pitchwork.runtime.stage.Mounts;

/** Steers one robot to where its intent says, within what the rules permit. */
final class Pilot {
  /** m/s²; an intent may ask for less, but a robot must be able to stop. */
  private static final double LEAST_ACCELERATION = 0.1;

  private final Mounts mounts;
  private final Traffic traffic;
  private Route route = Route.IDLE;

  Pilot(Mounts mounts, Traffic traffic) {
    this.mounts = mounts;
    this.traffic = traffic;
  }

  Optional<Path> path() {
    return route.path();
  }

  Progress progress() {
    return route.progress();
  }

  /** Returns the velocity to command; it and {@code lastCommand} are in the team's axes. */
  Twist steer(
      World world, Robot robot, Intent intent, Permit permit, Twist lastCommand, Setup setup) {
    int id = robot.id();
    Route before = route;
    route = Route.IDLE;
    if (permit.speed() == 0) {
      traffic.file(id, Optional.empty(), world.time());
      return Twist.ZERO;
    }
    MotionLimits limits =
        setup
            .robot()
            .limits()
            .withSpeedAtMost(Math.min(permit.speed(), Math.max(0, intent.speedLimit())))
            .withAccelerationAtMost(Math.max(LEAST_ACCELERATION, intent.accelerationLimit()));
    Surroundings around = traffic.around(world, robot, intent, permit, setup.robot().radius());
    Optional<Pose> target = intent.target();
    if (target.isEmpty()
        && !new Room(permit.bounds(), permit.keepOuts(), around.radius())
            .isFree(robot.position())) {
      target = Optional.of(robot.pose());
    }
    if (target.isPresent()) {
      route =
          new Router(robot.position(), around, before)
              .route(
                  target.get().position(),
                  question -> mounts.planner().call(id, stage -> stage.plan(question)));
    }
    boolean asIntended =
        route.progress() == Progress.UNDER_WAY || route.progress() == Progress.IDLE;
    Twist pace = asIntended ? intent.velocity() : Twist.ZERO;
    var request =
        new MotionRequest(
            robot.pose(),
            robot.velocity(),
            lastCommand,
            route.path().orElseGet(() -> slowingTo(pace.linear(), robot, limits)),
            target.orElse(robot.pose()).heading(),
            pace.linear(),
            limits,
            around,
            setup.period(),
            mounts.drive().call(Optional::of));
    Twist wanted =
        route.path().isPresent()
            ? finite(
                mounts.controller(), mounts.controller().call(id, stage -> stage.control(request)))
            : limits.approach(lastCommand, pace, setup.period());
    Twist safe =
        finite(
            mounts.avoidance(), mounts.avoidance().call(id, stage -> stage.avoid(request, wanted)));
    traffic.file(id, mounts.avoidance().call(id, AvoidanceController::forecast), world.time());
    return safe;
  }

  /**
   * Returns the path to a goal that moves at {@code pace}, which the robot meets by just taking
   * that pace.
   */
  private static Path slowingTo(Vec2 pace, Robot robot, MotionLimits limits) {
    Vec2 excess = robot.velocity().linear().minus(pace);
    return Path.of(
        robot.position(),
        robot.position().plus(excess.times(excess.length() / (2 * limits.braking()))));
  }

  private static Twist finite(Mount<?> source, Twist velocity) {
    if (!velocity.isFinite()) {
      throw source.fail("returned a velocity that is not a number");
    }
    return velocity;
  }
}
