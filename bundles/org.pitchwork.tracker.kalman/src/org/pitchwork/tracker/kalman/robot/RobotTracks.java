package org.pitchwork.tracker.kalman.robot;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.tracker.kalman.camera.Calibration;
import org.pitchwork.tracker.kalman.camera.Shot;

/**
 * All robots. Each id has one track, and a candidate for detections that do not fit it: a misread
 * pattern moves no robot, and one that was carried elsewhere is found again in three frames.
 */
public final class RobotTracks {
  /** The number of capture times that make a candidate a robot. */
  static final int CONFIRMED = 3;

  /** Seconds without a detection after which a candidate is forgotten. */
  private static final double CANDIDATE_LIFE = 0.1;

  /** Seconds for which a track must have gone unseen before its candidate replaces it. */
  private static final double REPLACEABLE = 0.04;

  private static final int SLOTS = 2 * Robot.ID_COUNT;

  private final @Nullable RobotTrack[] tracks = new RobotTrack[SLOTS];
  private final @Nullable RobotTrack[] candidates = new RobotTrack[SLOTS];
  private final Calibration calibration;
  private final double lostAfter;
  private final double start;

  /** The robots in the frames just after {@code start} need no confirming. */
  public RobotTracks(Calibration calibration, double lostAfter, double start) {
    this.calibration = calibration;
    this.lostAfter = lostAfter;
    this.start = start;
  }

  /** Returns a robot's place among those of both teams: blue first, then by id. */
  public static int slot(TeamColor team, int id) {
    return (team == TeamColor.BLUE ? 0 : Robot.ID_COUNT) + id;
  }

  /** Takes one frame's detections, and returns those that a known robot accounts for. */
  public List<RobotDetection> observe(List<RobotDetection> detections, Shot shot) {
    var matched = new ArrayList<RobotDetection>(detections.size());
    for (RobotDetection detection : detections) {
      int slot = slot(detection.team(), detection.id());
      RobotTrack track = tracks[slot];
      if (track != null && fits(track, detection, shot, lostAfter)) {
        track.compareCameras(detection, shot);
        matched.add(detection);
      } else {
        propose(slot, detection, shot);
      }
    }
    calibration.offsets().settle();
    for (RobotDetection detection : matched) {
      RobotTrack track = tracks[slot(detection.team(), detection.id())];
      if (track != null) {
        track.take(detection, shot);
      }
    }
    return matched;
  }

  /** Returns the robots that are not lost, in the order of their slots. */
  public List<Robot> at(double time) {
    var robots = new ArrayList<Robot>(SLOTS);
    for (RobotTrack track : tracks) {
      if (track != null && time - track.seenAt() <= lostAfter) {
        robots.add(track.at(time));
      }
    }
    return robots;
  }

  private void propose(int slot, RobotDetection detection, Shot shot) {
    RobotTrack candidate = candidates[slot];
    if (candidate != null && fits(candidate, detection, shot, CANDIDATE_LIFE)) {
      candidate.take(detection, shot);
    } else {
      candidate = new RobotTrack(detection, shot, calibration);
    }
    RobotTrack track = tracks[slot];
    boolean promoted =
        track == null
            ? candidate.moments() >= CONFIRMED || shot.time() - start < REPLACEABLE
            : candidate.moments() >= CONFIRMED && shot.time() - track.seenAt() > REPLACEABLE;
    tracks[slot] = promoted ? candidate : track;
    candidates[slot] = promoted ? null : candidate;
  }

  private static boolean fits(RobotTrack track, RobotDetection detection, Shot shot, double life) {
    return shot.time() - track.seenAt() <= life && track.reaches(detection, shot);
  }
}
