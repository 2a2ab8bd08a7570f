package org.pitchwork.testkit;

import static org.pitchwork.testkit.Promises.require;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.RobotCommand;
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
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/**
 * Shows a tracker one of our robots that is told to drive at 1 m/s and does, a standing opponent
 * and a ball at rest. Every tracker must follow our robot. One that reports an opponent or a ball
 * is a tracker for matches, and must follow both.
 */
final class TrackerContract {
  private static final Vec2 BALL = new Vec2(2, 1);
  private static final Vec2 OPPONENT = new Vec2(-1, 2);
  private static final Twist AHEAD = Twist.of(1, 0, 0);
  private static final int FRAMES = 60;

  private TrackerContract() {}

  static void check(WorldTrackerFactory factory, Promises promises) {
    promises.check(
        "It knows nothing before the first frame",
        factory,
        (tracker, context) -> require(tracker.latest().isEmpty(), "it has " + tracker.latest()));
    promises.check(
        "It follows our robot",
        factory,
        (tracker, context) -> followsOurs(watch(tracker, context, 0), context));
    promises.check(
        "It follows opponents and the ball, or neither",
        factory,
        (tracker, context) -> followsMatch(watch(tracker, context, 0), context));
    promises.check(
        "It bears packets that come twice or late",
        factory,
        (tracker, context) -> {
          Estimate estimate = watch(tracker, context, 0, 0, 3);
          followsOurs(estimate, context);
          followsMatch(estimate, context);
        });
    promises.checkRepeats(factory, (tracker, context) -> List.of(watch(tracker, context, 0)));
  }

  /** In each cycle, sends the frames of so many cycles before. */
  private static Estimate watch(WorldTracker tracker, FakeContext context, int... ages) {
    for (int cycle = 0; cycle <= FRAMES; cycle++) {
      for (int age : ages) {
        int number = Math.max(0, cycle - age);
        double time = (double) number / FRAMES;
        List<RobotDetection> robots =
            List.of(
                detection(context.team(), new Vec2(time, 0)),
                detection(context.team().opponent(), OPPONENT));
        var frame =
            new CameraFrame(0, number, time, time, List.of(new BallDetection(BALL, 1)), robots);
        tracker.observe(new Received<>(context.clock().now(), VisionPacket.of(frame)));
      }
      tracker.predict(context.clock().now());
      tracker.commanded(
          context.clock().now(),
          List.of(new RobotCommand(3, AHEAD, WheelSpeeds.of(), Optional.empty(), 0)));
      context.advance(1.0 / FRAMES);
    }
    return tracker
        .latest()
        .orElseThrow(() -> new AssertionError("it has no estimate after a second"));
  }

  private static RobotDetection detection(TeamColor team, Vec2 position) {
    return new RobotDetection(team, 3, position, Optional.of(Rotation.ZERO), 1);
  }

  private static void followsOurs(Estimate estimate, FakeContext context) {
    requireRobot(estimate, context.team(), new Vec2(1, 0), AHEAD.linear());
  }

  private static void followsMatch(Estimate estimate, FakeContext context) {
    TeamColor them = context.team().opponent();
    if (estimate.ball().isEmpty()
        && estimate.robots().stream().noneMatch(it -> it.team() == them)) {
      return;
    }
    requireRobot(estimate, them, OPPONENT, Vec2.ZERO);
    require(
        estimate.ball().filter(ball -> ball.position().distanceTo(BALL) < 0.05).isPresent(),
        "a ball at " + BALL + " became " + estimate.ball());
  }

  private static void requireRobot(
      Estimate estimate, TeamColor team, Vec2 position, Vec2 velocity) {
    List<Robot> found = estimate.robots().stream().filter(it -> it.team() == team).toList();
    require(
        found.size() == 1
            && found.get(0).id() == 3
            && found.get(0).position().distanceTo(position) < 0.05
            && found.get(0).velocity().linear().distanceTo(velocity) < 0.3,
        team + " 3 at " + position + " with the velocity " + velocity + " became " + found);
  }
}
