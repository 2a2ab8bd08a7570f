package org.pitchwork.sim.camera;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Chassis;
import org.pitchwork.sim.physics.Truth;

/** One camera that looks straight down on its part of the field. */
final class Camera {
  /** The same for false balls, so that a tracker cannot tell them by it. */
  private static final double CONFIDENCE = 0.95;

  private final VisionGeometry.Camera mount;
  private final Rectangle view;
  private final Chassis chassis;
  private final CameraFaults faults;
  private final RandomGenerator random;
  private final Vec2 offset;

  Camera(
      VisionGeometry.Camera mount,
      Rectangle view,
      Chassis chassis,
      CameraFaults faults,
      RandomGenerator random) {
    this.mount = mount;
    this.view = view;
    this.chassis = chassis;
    this.faults = faults;
    this.random = random;
    this.offset = Vec2.polar(faults.offset(), Rotation.of(random.nextDouble(2 * Math.PI)));
  }

  List<RobotDetection> robots(List<Robot> patterns) {
    var seen = new ArrayList<RobotDetection>();
    for (Robot robot : patterns) {
      if (view.contains(robot.position()) && !happens(faults.missedRobots())) {
        double heading =
            robot.pose().heading().radians() + faults.headingNoise() * random.nextGaussian();
        seen.add(
            new RobotDetection(
                robot.team(),
                robot.id(),
                measure(robot.position()),
                Optional.of(Rotation.of(heading)),
                CONFIDENCE));
      }
    }
    return seen;
  }

  List<BallDetection> balls(Truth truth, List<Vec2> spares) {
    var seen = new ArrayList<BallDetection>(2);
    for (Vec2 spare : spares) {
      if (view.contains(spare) && !happens(faults.missedBalls())) {
        seen.add(new BallDetection(measure(spare), CONFIDENCE));
      }
    }
    Ball ball = truth.ball();
    // A flying ball is reported where the ray through it meets the floor.
    Vec2 image = onRay(ball, 0);
    if (ball.height() < mount.height()
        && view.contains(image)
        && !happens(faults.missedBalls())
        && !(isHidden(truth) && happens(faults.occlusion()))) {
      seen.add(new BallDetection(measure(image), CONFIDENCE));
    }
    if (happens(faults.ghostChance())) {
      seen.add(random.nextInt(seen.size() + 1), new BallDetection(ghost(truth), CONFIDENCE));
    }
    return seen;
  }

  private boolean isHidden(Truth truth) {
    double roof = chassis.height() - Ball.RADIUS;
    if (truth.ball().height() >= roof) {
      return false;
    }
    Vec2 atRoof = onRay(truth.ball(), roof);
    for (Robot robot : truth.robots()) {
      if (robot.position().distanceTo(atRoof) < chassis.spec().radius()
          && chassis.covers(robot.pose().toLocal(atRoof))) {
        return true;
      }
    }
    return false;
  }

  /** Returns where the ray from this camera through the ball is at a height. */
  private Vec2 onRay(Ball ball, double height) {
    double share = (mount.height() - height) / (mount.height() - ball.height());
    return mount.position().interpolate(ball.position(), share);
  }

  /** Half of the false balls are the red light of a ball sensor; the rest lie anywhere. */
  private Vec2 ghost(Truth truth) {
    List<Robot> inView =
        truth.robots().stream().filter(robot -> view.contains(robot.position())).toList();
    if (inView.isEmpty() || random.nextBoolean()) {
      return new Vec2(
          random.nextDouble(view.minX(), view.maxX()), random.nextDouble(view.minY(), view.maxY()));
    }
    var sensor = new Vec2(chassis.spec().kickerDistance(), chassis.spec().kickerWidth() / 2);
    return measure(inView.get(random.nextInt(inView.size())).pose().toField(sensor));
  }

  private Vec2 measure(Vec2 point) {
    return new Vec2(
        point.x() + offset.x() + faults.positionNoise() * random.nextGaussian(),
        point.y() + offset.y() + faults.positionNoise() * random.nextGaussian());
  }

  private boolean happens(double chance) {
    return random.nextDouble() < chance;
  }
}
