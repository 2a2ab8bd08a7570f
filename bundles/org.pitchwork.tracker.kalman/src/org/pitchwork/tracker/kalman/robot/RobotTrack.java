package org.pitchwork.tracker.kalman.robot;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tracker.kalman.camera.Calibration;
import org.pitchwork.tracker.kalman.camera.Shot;
import org.pitchwork.tracker.kalman.filter.MotionFilter;
import org.pitchwork.tracker.kalman.filter.Roughness;

/** One run of detections of one robot, by all cameras. */
final class RobotTrack {
  /** Metres by which a detection may miss the prediction, and m/s by which that grows. */
  private static final double GATE = 0.2;

  private static final double GATE_GROWTH = 4;

  /** Seconds within which two cameras' detections are compared. */
  private static final double SAME_MOMENT = 0.02;

  /** Seconds for which a hidden robot keeps its velocity, and then in which that fades. */
  private static final double COASTING = 0.1;

  private static final double FADING = 0.4;

  private final TeamColor team;
  private final int id;
  private final Calibration calibration;
  private final AgileFilter motion;
  private final Roughness roughness = new Roughness();
  private @Nullable HeadingTrack heading;
  private Shot lastShot;
  private Vec2 lastRaw;
  private Vec2 lastOffset;
  private int moments = 1;

  RobotTrack(RobotDetection first, Shot shot, Calibration calibration) {
    this.team = first.team();
    this.id = first.id();
    this.calibration = calibration;
    lastShot = shot;
    lastRaw = first.position();
    lastOffset = calibration.offsets().of(shot.camera());
    double variance = calibration.position().variance();
    motion = new AgileFilter(shot.time(), lastRaw.minus(lastOffset), variance, AgileFilter.DRIVING);
    turn(first.heading(), shot);
  }

  double seenAt() {
    return motion.state().time();
  }

  /** Returns at how many capture times it was seen, counting no further than a few. */
  int moments() {
    return moments;
  }

  /** Tells whether a detection is near enough to the prediction to be this robot. */
  boolean reaches(RobotDetection detection, Shot shot) {
    double gate = GATE + GATE_GROWTH * Math.abs(shot.time() - seenAt());
    return detection.position().distanceTo(motion.state().positionAt(shot.time())) < gate;
  }

  /** Tells the calibration how a detection differs from another camera's of the same moment. */
  void compareCameras(RobotDetection detection, Shot shot) {
    double apart = shot.time() - lastShot.time();
    if (shot.camera() != lastShot.camera() && Math.abs(apart) < SAME_MOMENT) {
      Vec2 expected = lastRaw.plus(motion.state().velocity().times(apart));
      calibration
          .offsets()
          .compare(shot.camera(), lastShot.camera(), detection.position().minus(expected));
    }
  }

  void take(RobotDetection detection, Shot shot) {
    MotionFilter state = motion.state();
    // What has been learned about the last camera since then is no motion of the robot.
    Vec2 learned = calibration.offsets().of(lastShot.camera()).minus(lastOffset);
    state.set(state.position().minus(learned), state.velocity());
    double variance =
        calibration.position().variance()
            + shot.timeVariance() * state.velocity().dot(state.velocity());
    if (shot.camera() == lastShot.camera()) {
      roughness.add(shot.time(), detection.position(), 2, calibration.position());
    } else {
      roughness.interrupt();
      variance += calibration.seamVariance();
    }
    moments = Math.min(RobotTracks.CONFIRMED, moments + (shot.time() > seenAt() ? 1 : 0));
    lastShot = shot;
    lastRaw = detection.position();
    lastOffset = calibration.offsets().of(shot.camera());
    motion.take(shot.time(), lastRaw.minus(lastOffset), variance);
    turn(detection.heading(), shot);
  }

  /** Returns the robot at a time at or after its last detection. */
  Robot at(double time) {
    double unseen = Math.max(0, time - seenAt());
    double kept = unseen <= COASTING ? 1 : Math.exp((COASTING - unseen) / FADING);
    double moving = Math.min(unseen, COASTING) + FADING * (1 - kept);
    MotionFilter state = motion.state();
    Vec2 position = state.positionAt(seenAt() + moving);
    Rotation facing = heading == null ? Rotation.ZERO : heading.at(seenAt() + moving);
    var velocity = new Twist(state.velocity(), heading == null ? 0 : heading.turnRate());
    return new Robot(team, id, new Pose(position, facing), velocity.times(kept), unseen, false);
  }

  private void turn(Optional<Rotation> detected, Shot shot) {
    if (detected.isPresent() && (heading == null || !heading.take(detected.get(), shot))) {
      heading = new HeadingTrack(detected.get(), shot, calibration.heading());
    }
  }
}
