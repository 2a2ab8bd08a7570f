package org.pitchwork.tracker.kalman.robot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tracks that show one id of one colour, and the choice of the robot among them. */
final class Candidates {
  /** The capture times that it takes to believe a track which nothing speaks against. */
  static final int CONFIRMED = 3;

  /** The capture times, and the seconds, that it takes otherwise. Misreadings are shorter. */
  private static final int CONVINCING = 5;

  private static final double LASTING = 0.19;

  /** Seconds for which the robot must be missing before it is looked for where it cannot drive. */
  private static final double PATIENCE = 0.24;

  /** Seconds in which every camera takes a picture. */
  private static final double MOMENT = 0.04;

  /** Seconds along with the robot after which a track is another thing, and surely a spare. */
  private static final double ANOTHER_THING = 0.15;

  static final double SPARE = 0.5;

  /** Seconds without the robot until another thing stands in: on the field, and in the margin. */
  private static final double STAND_IN = 1;

  private static final double STAND_IN_FROM_MARGIN = 5;

  /** Seconds for which an unseen track is remembered: a short one, and a lasting one. */
  private static final double SHORT_MEMORY = 0.3;

  private static final double MEMORY = 10;
  private static final int MOST_TRACKS = 6;

  private final List<RobotTrack> tracks = new ArrayList<>();
  private final double lostAfter;
  private final double start;
  private @Nullable RobotTrack robot;

  /** When the robot was last in view, even if it has since been lost. */
  private double knownAt = Double.NEGATIVE_INFINITY;

  Candidates(double lostAfter, double start) {
    this.lostAfter = lostAfter;
    this.start = start;
  }

  List<RobotTrack> tracks() {
    return tracks;
  }

  /** Returns the track that is the robot, unless there is none or it is lost. */
  @Nullable RobotTrack robotAt(double time) {
    if (robot == null || !robot.standing.isAdmitted()) {
      return null;
    }
    // What was only glimpsed must not linger as a robot.
    boolean glimpsed = robot.identity.age() < LASTING && robot.identity.since() - start >= MOMENT;
    return time - robot.seenAt() <= (glimpsed ? Math.min(lostAfter, 0.1) : lostAfter)
        ? robot
        : null;
  }

  /** Tells whether the robot is in view and certain to be itself. */
  boolean isTaken(double time) {
    return robot != null
        && robot.standing.isAdmitted()
        && time - robot.identity.certainAt() < PATIENCE;
  }

  void add(RobotTrack track) {
    if (tracks.size() >= MOST_TRACKS) {
      tracks.stream()
          .filter(it -> !it.equals(robot))
          .min(Comparator.comparing(Candidates::isConvincing).thenComparing(RobotTrack::seenAt))
          .ifPresent(tracks::remove);
    }
    tracks.add(track);
  }

  private void remove(RobotTrack track) {
    tracks.remove(track);
    robot = track.equals(robot) ? null : robot;
  }

  /** Gives up a track that has turned out to have another id. */
  void disown(RobotTrack track) {
    if (track.equals(robot) && track.identity.age() < STAND_IN) {
      // It never was the robot, so having been seen along with it speaks against nothing.
      tracks.forEach(other -> other.standing.seenAlongside(-STAND_IN));
    }
    remove(track);
  }

  /** Drops the tracks that have been unseen for too long. */
  void forget(double time) {
    for (int i = tracks.size() - 1; i >= 0; i--) {
      RobotTrack track = tracks.get(i);
      double unseen = time - track.seenAt();
      if (unseen > SHORT_MEMORY && unseen > memoryOf(track)) {
        remove(track);
      }
    }
  }

  /** Weighs a track that has just been read as this id, and was so last at {@code before}. */
  void weigh(RobotTrack track, double before, double time) {
    RobotTrack present = robotAt(time);
    if (track.equals(present)) {
      knownAt = Math.max(knownAt, time);
      if (track.standing.isLively()) {
        track.standing.vouchFor();
      }
    } else if (!tracks.contains(track)) {
      // A picture full of this id has pushed it out again.
      return;
    } else if (present == null) {
      robot = fillsVacancy(track, time) ? track : robot;
    } else {
      if (present.identity.certainAt() >= before && time > before) {
        track.standing.seenAlongside(Math.min(time - before, 0.1));
      }
      if (succeeds(track, present, time) || displaces(track, present, time)) {
        track.standing.vouchFor();
        robot = track;
      }
    }
  }

  private double memoryOf(RobotTrack track) {
    if (track.equals(robot)) {
      return lostAfter;
    }
    if (track.standing.alongside() >= ANOTHER_THING || !track.standing.isAdmitted()) {
      return MEMORY;
    }
    return isConvincing(track) ? lostAfter : SHORT_MEMORY;
  }

  private boolean fillsVacancy(RobotTrack track, double time) {
    double missing = time - knownAt;
    if (!track.standing.isAdmitted()) {
      return false;
    }
    if (track.standing.alongside() >= ANOTHER_THING) {
      return switch (track.standing.zone()) {
        case FIELD -> missing > STAND_IN;
        case MARGIN -> missing > STAND_IN_FROM_MARGIN;
        case OUTSIDE -> false;
      };
    }
    return time - start < MOMENT
        || isConvincing(track)
        || (missing < MEMORY / 2 && track.identity.moments() >= CONFIRMED);
  }

  /** Tells whether the robot has gone missing, and this is where it has got to. */
  private static boolean succeeds(RobotTrack track, RobotTrack present, double time) {
    double missing = time - present.identity.certainAt();
    if (missing <= MOMENT || track.standing.alongside() >= ANOTHER_THING) {
      return false;
    }
    int moments = track.identity.moments();
    boolean since = track.identity.since() > present.identity.readAt();
    if (!track.standing.isAdmitted()) {
      return since && missing > PATIENCE && isConvincing(track);
    }
    return (missing > PATIENCE && isConvincing(track))
        || (!isConvincing(present) && moments > present.identity.moments() + 1)
        || (moments >= CONFIRMED && since && present.mayHaveBecome(track));
  }

  /** Tells whether this is the robot, although what was taken for it may still be in view. */
  private boolean displaces(RobotTrack track, RobotTrack present, double time) {
    if (time - start < MOMENT) {
      return track.standing.outranks(present.standing);
    }
    if (!isConvincing(track) || !track.standing.isAdmitted()) {
      return false;
    }
    boolean backFromHiding =
        present.identity.age() < STAND_IN
            && track.identity.since() < present.identity.since() - LASTING
            && track.standing.alongside() < ANOTHER_THING;
    boolean relievesSpare =
        present.standing.alongside() >= ANOTHER_THING
            && track.standing.alongside() < SPARE
            && track.standing.zone().compareTo(present.standing.zone()) >= 0;
    return backFromHiding || relievesSpare || track.standing.outranks(present.standing);
  }

  private static boolean isConvincing(RobotTrack track) {
    return track.identity.moments() >= CONVINCING && track.identity.age() >= LASTING;
  }
}
