package org.pitchwork.testkit;

import static org.pitchwork.testkit.Promises.require;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.tracking.WorldTrackerFactory;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;

/** Shows a tracker one robot that drives at 1 m/s, and a ball at rest. */
final class TrackerContract {
  private static final Vec2 BALL = new Vec2(2, 1);
  private static final int FRAMES = 60;

  private TrackerContract() {}

  static void check(WorldTrackerFactory factory, Promises promises) {
    promises.check(
        "It knows nothing before the first frame",
        factory,
        (tracker, context) -> require(tracker.latest().isEmpty(), "it has " + tracker.latest()));
    promises.check(
        "It follows a robot and the ball",
        factory,
        (tracker, context) -> follows(watch(tracker, context, 0)));
    promises.check(
        "It bears packets that come twice or late",
        factory,
        (tracker, context) -> follows(watch(tracker, context, 0, 0, 3)));
    promises.checkRepeats(factory, (tracker, context) -> List.of(watch(tracker, context, 0)));
  }

  /** In each cycle, sends the frames of so many cycles before. */
  private static Estimate watch(WorldTracker tracker, FakeContext context, int... ages) {
    for (int cycle = 0; cycle <= FRAMES; cycle++) {
      for (int age : ages) {
        int number = Math.max(0, cycle - age);
        double time = (double) number / FRAMES;
        var robot =
            new RobotDetection(
                TeamColor.YELLOW, 3, new Vec2(time, 0), Optional.of(Rotation.ZERO), 1);
        var frame =
            new CameraFrame(
                0, number, time, time, List.of(new BallDetection(BALL, 1)), List.of(robot));
        tracker.observe(new Received<>(context.clock().now(), VisionPacket.of(frame)));
      }
      tracker.predict(context.clock().now());
      context.advance(1.0 / FRAMES);
    }
    return tracker
        .latest()
        .orElseThrow(() -> new AssertionError("it has no estimate after a second"));
  }

  private static void follows(Estimate estimate) {
    require(estimate.robots().size() == 1, "one robot became " + estimate.robots());
    Robot robot = estimate.robots().get(0);
    var one = new Vec2(1, 0);
    require(
        robot.id() == 3
            && robot.position().distanceTo(one) < 0.05
            && robot.velocity().linear().distanceTo(one) < 0.3,
        "yellow 3 at x = 1 m and 1 m/s became " + robot);
    require(
        estimate.ball().filter(ball -> ball.position().distanceTo(BALL) < 0.05).isPresent(),
        "a ball at " + BALL + " became " + estimate.ball());
  }
}
