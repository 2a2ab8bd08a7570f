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

/** One run of detections of one thing that shows a robot's pattern, by all cameras. */
final class RobotTrack {
  /** Metres by which a detection may miss the prediction, beside five deviations of noise. */
  private static final double GATE = 0.03;

  /** The same, beside four deviations, for a detection that shows another id. */
  private static final double EXACT = 0.01;

  /** What widens that: m/s of a blow that counts for so many seconds, and m/s² of driving. */
  private static final double BLOW = 1.5;

  private static final double BLOW_COUNTS = 0.035;
  private static final double ACCELERATION = 8;

  /** Metres; a robot that has got further from the prediction unseen starts a new track. */
  private static final double WIDEST = 0.3;

  /** Metres by which two cameras may disagree. */
  private static final double SEAM = 0.2;

  /** Seconds unseen after which another id in its place is another robot. */
  private static final double MISREAD_WITHIN = 0.3;

  /** Seconds within which two cameras' detections are compared. */
  private static final double SAME_MOMENT = 0.02;

  /** Seconds for which a hidden robot keeps its velocity, and then in which that fades. */
  private static final double COASTING = 0.1;

  private static final double FADING = 0.4;

  final Identity identity;
  final Standing standing;

  private final SpeedLimit limit;
  private final Vec2 origin;
  private final Calibration calibration;
  private final AgileFilter motion;
  private final Roughness roughness = new Roughness();
  private @Nullable HeadingTrack heading;
  private Shot lastShot;
  private Vec2 lastRaw;
  private Vec2 lastOffset;
  private boolean stepped;

  /** The zone is null while the field is not known. */
  RobotTrack(
      RobotDetection first,
      Shot shot,
      @Nullable Zone zone,
      Calibration calibration,
      SpeedLimit limit) {
    identity = new Identity(RobotTracks.slot(first), shot.time());
    standing = new Standing(first, shot.time(), zone);
    this.limit = limit;
    this.calibration = calibration;
    lastShot = shot;
    origin = first.position();
    lastRaw = origin;
    lastOffset = calibration.offsets().of(shot.camera());
    double variance = calibration.position().variance();
    motion = new AgileFilter(shot.time(), lastRaw.minus(lastOffset), variance, AgileFilter.DRIVING);
    turn(first.heading(), shot);
  }

  double seenAt() {
    return motion.state().time();
  }

  /** Returns how far a detection of its id is from this track, as a share of how far it may be. */
  double miss(RobotDetection detection, Shot shot) {
    return distanceTo(detection, shot) / gate(shot);
  }

  /** Tells whether a detection is so exactly here that it is this robot, whatever id it shows. */
  boolean liesUnder(RobotDetection detection, Shot shot) {
    double slack = identity.moments() < Candidates.CONFIRMED ? 2 * GATE : EXACT;
    return shot.time() - seenAt() < MISREAD_WITHIN
        && distanceTo(detection, shot) < slack + 4 * deviation(shot);
  }

  /** Tells whether a detection may be this robot, by a camera that disagrees with the last. */
  boolean reachesAcrossSeam(RobotDetection detection, Shot shot) {
    return shot.camera() != lastShot.camera() && distanceTo(detection, shot) < SEAM + gate(shot);
  }

  /** Tells whether the robot can have driven, or been knocked, to where a later track is. */
  boolean mayHaveBecome(RobotTrack later) {
    double unseen = Math.max(0, later.identity.since() - seenAt());
    MotionFilter state = motion.state();
    double drive = Math.min(driven(unseen), limit.speed() * unseen);
    return later.origin.distanceTo(state.position())
        < SEAM / 2 + state.velocity().length() * unseen + drive;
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

  /** Takes a detection, and tells whether its heading is believed too. */
  boolean take(RobotDetection detection, Shot shot, @Nullable Zone zone) {
    MotionFilter state = motion.state();
    identity.read(
        RobotTracks.slot(detection), shot.time(), detection.position(), state.velocity().length());
    standing.take(detection, shot.time(), zone);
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
    variance += absorbStep(detection, shot);
    lastShot = shot;
    lastRaw = detection.position();
    lastOffset = calibration.offsets().of(shot.camera());
    motion.take(shot.time(), lastRaw.minus(lastOffset), variance);
    state.set(state.position(), state.velocity().limited(limit.speed()));
    return turn(detection.heading(), shot);
  }

  /** Returns the robot where its commands have taken it, if it is hidden and they are known. */
  Robot at(double time, Reckoning reckoning) {
    double unseen = time - seenAt();
    if (unseen <= COASTING) {
      return at(time);
    }
    return reckoning
        .drive(at(seenAt()), seenAt(), unseen)
        .map(it -> limit.on(new Robot(it.team(), it.id(), it.pose(), it.velocity(), unseen, false)))
        .orElseGet(() -> at(time));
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
    TeamColor team = identity.slot() < Robot.ID_COUNT ? TeamColor.BLUE : TeamColor.YELLOW;
    int id = identity.slot() % Robot.ID_COUNT;
    return limit.on(
        new Robot(team, id, new Pose(position, facing), velocity.times(kept), unseen, false));
  }

  /**
   * Between cameras that disagree the filter lies in the middle, so the last detection counts too.
   */
  private double distanceTo(RobotDetection detection, Shot shot) {
    MotionFilter state = motion.state();
    double distance = corrected(detection, shot).distanceTo(state.positionAt(shot.time()));
    if (distance < EXACT || shot.camera() != lastShot.camera()) {
      return distance;
    }
    return Math.min(distance, distanceFromLast(detection, shot));
  }

  private double distanceFromLast(RobotDetection detection, Shot shot) {
    Vec2 way = motion.state().velocity().times(shot.time() - lastShot.time());
    return detection.position().distanceTo(lastRaw.plus(way));
  }

  /**
   * A step that no driving explains is doubted once. If the pattern then stays there, the track is
   * moved without gaining speed; if it goes on, that was a blow. Returns the variance to add.
   */
  private double absorbStep(RobotDetection detection, Shot shot) {
    MotionFilter state = motion.state();
    Vec2 step = corrected(detection, shot).minus(state.positionAt(shot.time()));
    boolean again = stepped && shot.camera() == lastShot.camera();
    stepped =
        step.dot(step) > GATE * GATE
            && identity.moments() > Candidates.CONFIRMED
            && step.length() > noise(shot) + driven(Math.abs(shot.time() - seenAt()));
    if (stepped && again && distanceFromLast(detection, shot) < noise(shot)) {
      state.set(state.position().plus(step), state.velocity());
      stepped = false;
    }
    return stepped && !again ? step.dot(step) : 0;
  }

  private static double driven(double seconds) {
    return ACCELERATION / 2 * seconds * seconds;
  }

  private Vec2 corrected(RobotDetection detection, Shot shot) {
    return detection.position().minus(calibration.offsets().of(shot.camera()));
  }

  private double gate(Shot shot) {
    double unseen = Math.abs(shot.time() - seenAt());
    double blow = identity.moments() < Candidates.CONFIRMED ? limit.speed() : BLOW;
    double way = blow * Math.min(unseen, BLOW_COUNTS) + driven(unseen);
    // What has long been out of sight is known again only where it lay.
    return noise(shot) + (unseen > 1 ? 0 : Math.min(WIDEST, way));
  }

  private double noise(Shot shot) {
    return GATE + 5 * deviation(shot);
  }

  private double deviation(Shot shot) {
    Vec2 velocity = motion.state().velocity();
    double variance =
        calibration.position().variance()
            + shot.timeVariance() * velocity.dot(velocity)
            + (shot.camera() == lastShot.camera() ? 0 : calibration.seamVariance());
    return Math.sqrt(variance);
  }

  private boolean turn(Optional<Rotation> detected, Shot shot) {
    if (detected.isEmpty()) {
      return true;
    }
    if (heading == null) {
      heading = new HeadingTrack(detected.get(), shot, calibration.heading());
      return true;
    }
    return heading.take(detected.get(), shot);
  }
}
