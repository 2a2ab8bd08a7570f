package org.pitchwork.runtime.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.behaviour.Progress;
import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.api.control.Surroundings;
import org.pitchwork.api.control.Surroundings.Mover;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.rules.Permit;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.stage.Mount;
import org.pitchwork.runtime.stage.Mounts;

/** Steers one robot to where its intent says, within what the rules permit. */
public final class Pilot {
  /** Metres that a path leaves between two robots. */
  private static final double ROBOT_MARGIN = 0.04;

  private final Mounts mounts;
  private Progress progress = Progress.IDLE;

  public Pilot(Mounts mounts) {
    this.mounts = mounts;
  }

  public Progress progress() {
    return progress;
  }

  /** Returns the velocity to command; it and {@code lastCommand} are in the team's axes. */
  public Twist steer(
      World world, Robot robot, Intent intent, Permit permit, Twist lastCommand, Setup setup) {
    progress = Progress.IDLE;
    if (permit.speed() == 0) {
      return Twist.ZERO;
    }
    MotionLimits limits =
        setup
            .robot()
            .limits()
            .withSpeedAtMost(Math.min(permit.speed(), intent.speedLimit()))
            .withAccelerationAtMost(intent.accelerationLimit());
    Surroundings around = surroundings(world, robot, intent, permit, setup.robot().radius());
    boolean trespassing =
        !new FreeSpace(permit.bounds(), permit.keepOuts(), around.radius())
            .isFree(robot.position());
    Optional<Pose> target =
        intent.target().or(() -> Optional.of(robot.pose()).filter(unused -> trespassing));
    Optional<Path> path = target.flatMap(pose -> plan(robot, pose.position(), around));
    Vec2 ahead = robot.position().plus(intent.velocity().linear());
    var request =
        new MotionRequest(
            robot.pose(),
            robot.velocity(),
            lastCommand,
            path.orElseGet(() -> Path.of(robot.position(), ahead)),
            target.orElse(robot.pose()).heading(),
            progress == Progress.UNDER_WAY ? intent.velocity().linear() : Vec2.ZERO,
            limits,
            around,
            setup.period());
    Twist wanted =
        path.isPresent()
            ? finite(
                mounts.controller(),
                mounts.controller().call(robot.id(), stage -> stage.control(request)))
            : limits.approach(
                lastCommand, target.isPresent() ? Twist.ZERO : intent.velocity(), setup.period());
    return finite(
        mounts.avoidance(),
        mounts.avoidance().call(robot.id(), stage -> stage.avoid(request, wanted)));
  }

  private Optional<Path> plan(Robot robot, Vec2 target, Surroundings around) {
    var obstacles = new ArrayList<Shape>(around.keepOuts());
    for (Mover other : around.others()) {
      // A robot that we are already close to shrinks, so that it does not swallow our start.
      Vec2 centre = other.body().centre();
      double room = centre.distanceTo(robot.position()) - around.radius() - 0.001;
      if (other.contested()) {
        room = Math.min(room, centre.distanceTo(target) - around.radius() - 0.001);
      }
      double radius =
          Math.min(room, other.body().radius() + (other.contested() ? 0 : ROBOT_MARGIN));
      if (radius > 0) {
        obstacles.add(new Circle(centre, radius));
      }
    }
    var space = new FreeSpace(around.bounds(), obstacles, around.radius());
    Vec2 start = space.nearestFree(robot.position());
    Vec2 goal = space.nearestFree(target);
    var request = new PlanRequest(start, goal, around.bounds(), around.radius(), obstacles);
    if (!(mounts.planner().call(robot.id(), stage -> stage.plan(request))
        instanceof PlanResult.Found found)) {
      progress = Progress.NO_PATH;
      return start.equals(robot.position())
          ? Optional.empty()
          : Optional.of(Path.of(robot.position(), start));
    }
    progress = goal.equals(target) ? Progress.UNDER_WAY : Progress.DIVERTED;
    var points = new ArrayList<>(found.path().points());
    if (!start.equals(robot.position())) {
      points.add(0, robot.position());
    }
    return Optional.of(new Path(points));
  }

  private static Surroundings surroundings(
      World world, Robot robot, Intent intent, Permit permit, double radius) {
    var keepOuts = new ArrayList<>(permit.keepOuts());
    if (intent.ballClearance() > 0) {
      world
          .ball()
          .ifPresent(
              ball ->
                  keepOuts.add(new Circle(ball.position(), Ball.RADIUS + intent.ballClearance())));
    }
    var others = new ArrayList<Mover>();
    for (List<Robot> team : List.of(world.ours(), world.theirs())) {
      for (Robot other : team) {
        boolean teammate = other.team() == robot.team();
        if (!teammate || other.id() != robot.id()) {
          others.add(
              new Mover(
                  new Circle(other.position(), radius),
                  other.velocity().linear(),
                  teammate,
                  !teammate && intent.isContesting()));
        }
      }
    }
    return new Surroundings(permit.bounds(), radius, keepOuts, others);
  }

  private static Twist finite(Mount<?> source, Twist velocity) {
    if (!velocity.isFinite()) {
      throw source.fail("returned a velocity that is not a number");
    }
    return velocity;
  }
}
