package org.pitchwork.tracker.kalman;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.tracking.WorldTrackerFactory;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.testkit.FakeContext;

/** A tracker under cameras with a millimetre of noise, which a test tells what to see. */
final class Rig {
  static final double FRAME = 1.0 / 60;

  final FakeContext context;
  final WorldTracker tracker;
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<BallDetection> balls = new ArrayList<>();
  private final List<RobotDetection> robots = new ArrayList<>();
  private long number;

  Rig() {
    this(new KalmanTrackerFactory(), new FakeContext());
  }

  Rig(WorldTrackerFactory factory, FakeContext context) {
    this.context = context;
    this.tracker = factory.create(context);
  }

  static Rig of(String id) {
    WorldTrackerFactory factory =
        id.equals("plain") ? new PlainTrackerFactory() : new KalmanTrackerFactory();
    return new Rig(factory, new FakeContext());
  }

  /** Tells the tracker that the field is Division B's: lines at y = 3, and walls at 3.3. */
  Rig onField() {
    var geometry = new VisionGeometry(Field.DIVISION_B, List.of(), Optional.empty());
    tracker.observe(new Received<>(time(), VisionPacket.of(geometry)));
    return this;
  }

  /** Puts a ball into the next frame. */
  Rig sees(Vec2 ball) {
    balls.add(new BallDetection(blurred(ball), 1));
    return this;
  }

  /** Puts a blue robot into the next frame. */
  Rig sees(int id, Pose pose) {
    return sees(TeamColor.BLUE, id, pose, 1);
  }

  Rig sees(TeamColor team, int id, Pose pose, double confidence) {
    robots.add(
        new RobotDetection(
            team, id, blurred(pose.position()), Optional.of(pose.heading()), confidence));
    return this;
  }

  /** Returns a frame of what has been put in since the last. */
  CameraFrame frame(int camera, long frameNumber, double time) {
    var frame = new CameraFrame(camera, frameNumber, time, time, balls, robots);
    balls.clear();
    robots.clear();
    return frame;
  }

  void deliver(CameraFrame frame, double arrival) {
    tracker.observe(new Received<>(arrival, VisionPacket.of(frame)));
  }

  /** Films with camera 0 for some seconds; the scene is told each frame's time, from 0 on. */
  void film(double seconds, DoubleConsumer scene) {
    for (long end = number + Math.round(seconds / FRAME); number < end; number++) {
      scene.accept(time());
      deliver(frame(0, number, time()), time());
    }
  }

  /** Films as {@link #film} does, and has each frame's outcome checked. */
  void film(double seconds, DoubleConsumer scene, DoubleConsumer check) {
    for (long frames = Math.round(seconds / FRAME); frames > 0; frames--) {
      film(FRAME, scene);
      check.accept(time() - FRAME);
    }
  }

  /** Returns the time of the next frame that is filmed. */
  double time() {
    return number * FRAME;
  }

  Estimate latest() {
    return tracker.latest().orElseThrow();
  }

  Ball ball() {
    return latest().ball().orElseThrow();
  }

  /** Returns the robot with the lowest id. */
  Robot robot() {
    return latest().robots().get(0);
  }

  private Vec2 blurred(Vec2 point) {
    return point.plus(new Vec2(random.nextGaussian(), random.nextGaussian()).times(0.001));
  }
}
