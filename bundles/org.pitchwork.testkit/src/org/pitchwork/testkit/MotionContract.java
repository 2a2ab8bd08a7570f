package org.pitchwork.testkit;

import static org.pitchwork.testkit.Promises.require;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pitchwork.api.control.AvoidanceController;
import org.pitchwork.api.control.AvoidanceControllerFactory;
import org.pitchwork.api.control.MotionControllerFactory;
import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.api.control.Surroundings;
import org.pitchwork.api.planning.Path;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** Drives an ideal robot, which does at once what it is told, across an empty field. */
final class MotionContract {
  private static final Pose START = Pose.of(-1, 0.5, 0);
  private static final Pose GOAL = Pose.of(1, -0.5, 1);
  private static final double SECONDS = 8;
  private static final double SPEED = 1.5;

  private MotionContract() {}

  static void checkController(MotionControllerFactory factory, Promises promises) {
    promises.check(
        "It brings a robot to its goal, within the speed limits",
        factory,
        (controller, context) -> arrives(drive(context, controller::control)));
    promises.checkRepeats(factory, (controller, context) -> drive(context, controller::control));
  }

  static void checkAvoidance(AvoidanceControllerFactory factory, Promises promises) {
    promises.check(
        "It lets a robot reach a free goal, within the speed limits",
        factory,
        (avoidance, context) -> arrives(drive(context, through(avoidance))));
    promises.checkRepeats(factory, (avoidance, context) -> drive(context, through(avoidance)));
  }

  private static Function<MotionRequest, Twist> through(AvoidanceController avoidance) {
    return request -> {
      var pull =
          new Twist(
              GOAL.position().minus(request.pose().position()).times(2),
              2 * request.pose().heading().turnTo(GOAL.heading()));
      MotionLimits limits = request.limits();
      return avoidance.avoid(
          request, limits.approach(request.lastCommand(), limits.clamp(pull), request.period()));
    };
  }

  private static List<Pose> drive(FakeContext context, Function<MotionRequest, Twist> stage) {
    MotionLimits limits = context.robot().limits().withSpeedAtMost(SPEED);
    var field =
        new Surroundings(
            new Rectangle(-4.5, -3, 4.5, 3), context.robot().radius(), List.of(), List.of());
    var poses = new ArrayList<Pose>();
    Pose pose = START;
    Twist velocity = Twist.ZERO;
    while (context.clock().now() < SECONDS) {
      Path path = Path.of(pose.position(), GOAL.position());
      velocity =
          stage.apply(
              new MotionRequest(
                  pose,
                  velocity,
                  velocity,
                  path,
                  GOAL.heading(),
                  Vec2.ZERO,
                  limits,
                  field,
                  context.period()));
      require(velocity.isFinite(), "it commanded " + velocity);
      Twist allowed = limits.clamp(velocity);
      require(
          allowed.linear().distanceTo(velocity.linear())
                  + Math.abs(allowed.angular() - velocity.angular())
              < 1e-6,
          velocity + " is beyond " + limits);
      pose = pose.moved(velocity, context.period());
      poses.add(pose);
      context.advance(context.period());
    }
    return poses;
  }

  private static void arrives(List<Pose> poses) {
    Pose last = poses.get(poses.size() - 1);
    require(
        last.position().distanceTo(GOAL.position()) < 0.05
            && Math.abs(last.heading().turnTo(GOAL.heading())) < 0.1,
        "after " + SECONDS + " s it is at " + last + ", not " + GOAL);
  }
}
