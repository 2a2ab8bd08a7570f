package org.pitchwork.tracker.kalman.robot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.tracker.kalman.camera.Calibration;
import org.pitchwork.tracker.kalman.camera.Shot;

/**
 * All robots. A track follows one thing on the floor, whatever its pattern is read as, and takes
 * only detections that it can have driven to. Each id's {@link Candidates} say which is the robot.
 */
public final class RobotTracks {
  private static final int SLOTS = 2 * Robot.ID_COUNT;

  /** Metres within which two detections of one id in one picture are of one robot. */
  private static final double SAME_ROBOT = 0.09;

  /** Seconds of history that it takes to win a detection from a track of the id that it shows. */
  private static final double ESTABLISHED = 0.3;

  private final Candidates[] ids = new Candidates[SLOTS];
  private final Calibration calibration;
  private final SpeedLimit limit;

  /** The robots in the frames just after {@code start} need no confirming. */
  public RobotTracks(Calibration calibration, SpeedLimit limit, double lostAfter, double start) {
    this.calibration = calibration;
    this.limit = limit;
    Arrays.setAll(ids, unused -> new Candidates(lostAfter, start));
  }

  /** Returns a robot's place among those of both teams: blue first, then by id. */
  public static int slot(TeamColor team, int id) {
    return (team == TeamColor.BLUE ? 0 : Robot.ID_COUNT) + id;
  }

  static int slot(RobotDetection detection) {
    return slot(detection.team(), detection.id());
  }

  /** Takes one frame's detections, and returns those that show a known robot as it is. */
  public List<RobotDetection> observe(
      List<RobotDetection> detections, Shot shot, Optional<Field> field) {
    @Nullable RobotTrack[] owners = match(detections, shot);
    var before = new double[owners.length];
    var fresh = new boolean[owners.length];
    for (int i = 0; i < owners.length; i++) {
      RobotDetection detection = detections.get(i);
      RobotTrack track = owners[i];
      before[i] = track == null ? shot.time() : track.identity.readAt();
      fresh[i] = track == null;
      if (track == null && !isCopy(detection, detections, owners)) {
        track = new RobotTrack(detection, shot, zoneOf(detection, field), calibration, limit);
        ids[slot(detection)].add(track);
        owners[i] = track;
      } else if (track != null && isRobot(track, detection, shot)) {
        track.compareCameras(detection, shot);
      }
    }
    calibration.offsets().settle();
    var known = new ArrayList<RobotDetection>(owners.length);
    for (int i = 0; i < owners.length; i++) {
      RobotDetection detection = detections.get(i);
      RobotTrack track = fresh[i] ? null : owners[i];
      if (track != null
          && track.take(detection, shot, zoneOf(detection, field))
          && isRobot(track, detection, shot)) {
        known.add(detection);
      }
    }
    for (int i = 0; i < owners.length; i++) {
      RobotTrack track = owners[i];
      if (track != null && (track.identity.slot() == slot(detections.get(i)) || rename(track))) {
        ids[track.identity.slot()].weigh(track, before[i], shot.time());
      }
    }
    return known;
  }

  /** Returns the robots that are not lost, in the order of their slots. */
  public List<Robot> at(double time, Reckoning reckoning) {
    var robots = new ArrayList<Robot>(SLOTS);
    for (Candidates id : ids) {
      RobotTrack track = id.robotAt(time);
      if (track != null) {
        robots.add(track.at(time, reckoning));
      }
    }
    return robots;
  }

  /** Returns the patterns in view that are not taken for robots. */
  public List<Robot> others(double time) {
    return Arrays.stream(ids)
        .flatMap(id -> id.tracks().stream().filter(track -> !track.equals(id.robotAt(time))))
        .map(track -> track.at(time))
        .filter(pattern -> pattern.unseenFor() < 0.1)
        .toList();
  }

  /**
   * Returns each detection's track, if it has one: one that lies right under it, of its own id or
   * else of another, and failing that one of its id that can have got there.
   */
  private @Nullable RobotTrack[] match(List<RobotDetection> detections, Shot shot) {
    @Nullable RobotTrack[] owners = new RobotTrack[detections.size()];
    var misses = new double[owners.length];
    boolean complete = true;
    for (int i = 0; i < owners.length; i++) {
      Candidates id = ids[slot(detections.get(i))];
      id.forget(shot.time());
      misses[i] = 1;
      for (RobotTrack track : id.tracks()) {
        double miss = track.miss(detections.get(i), shot);
        if (miss < misses[i]) {
          misses[i] = miss;
          owners[i] = track;
        }
      }
      RobotTrack own = owners[i];
      complete &=
          own != null
              && !settleDispute(owners, misses, i)
              && own.liesUnder(detections.get(i), shot);
    }
    for (int i = 0; !complete && i < owners.length; i++) {
      RobotTrack own = owners[i];
      if (own == null || !own.liesUnder(detections.get(i), shot)) {
        RobotTrack other = misread(detections.get(i), shot, owners);
        boolean better = other != null && (own == null || other.identity.age() > ESTABLISHED);
        owners[i] = better ? other : own;
      }
    }
    for (int i = 0; !complete && i < owners.length; i++) {
      owners[i] = owners[i] == null ? acrossSeam(detections.get(i), shot, owners) : owners[i];
    }
    return owners;
  }

  /** Leaves a track that two detections fit to the nearer; tells whether there were two. */
  private static boolean settleDispute(@Nullable RobotTrack[] owners, double[] misses, int last) {
    RobotTrack track = owners[last];
    for (int i = 0; track != null && i < last; i++) {
      if (track.equals(owners[i])) {
        owners[misses[i] <= misses[last] ? last : i] = null;
        return true;
      }
    }
    return false;
  }

  private @Nullable RobotTrack misread(
      RobotDetection detection, Shot shot, @Nullable RobotTrack[] owners) {
    for (Candidates id : ids) {
      for (RobotTrack track : id.tracks()) {
        if (track.liesUnder(detection, shot) && !Arrays.asList(owners).contains(track)) {
          return track;
        }
      }
    }
    return null;
  }

  private @Nullable RobotTrack acrossSeam(
      RobotDetection detection, Shot shot, @Nullable RobotTrack[] owners) {
    for (RobotTrack track : ids[slot(detection)].tracks()) {
      if (track.reachesAcrossSeam(detection, shot) && !Arrays.asList(owners).contains(track)) {
        return track;
      }
    }
    return null;
  }

  private static boolean isCopy(
      RobotDetection detection, List<RobotDetection> all, @Nullable RobotTrack[] owners) {
    for (int i = 0; i < owners.length; i++) {
      if (owners[i] != null
          && slot(all.get(i)) == slot(detection)
          && all.get(i).position().distanceTo(detection.position()) < SAME_ROBOT) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Zone zoneOf(RobotDetection detection, Optional<Field> field) {
    return field.isEmpty() ? null : Zone.of(detection.position(), field.get());
  }

  /** Moves a track to the id that it has just been read as, if that is to be believed by now. */
  private boolean rename(RobotTrack track) {
    Identity identity = track.identity;
    if (!identity.upholdsClaim(ids[identity.claim()].isTaken(track.seenAt()))) {
      return false;
    }
    ids[identity.slot()].disown(track);
    identity.change();
    track.standing.forgetRivals();
    ids[identity.slot()].add(track);
    return true;
  }

  private boolean isRobot(RobotTrack track, RobotDetection detection, Shot shot) {
    return track.equals(ids[slot(detection)].robotAt(shot.time()));
  }
}
