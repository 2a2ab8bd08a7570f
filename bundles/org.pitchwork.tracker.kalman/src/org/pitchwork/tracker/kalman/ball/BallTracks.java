package org.pitchwork.tracker.kalman.ball;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;

/** Everything that may be the ball, and the choice among them. The choice is sticky. */
public final class BallTracks {
  private static final int MOST_TRACKS = 8;

  /** Seconds without a sighting after which a track that is not the ball is forgotten. */
  private static final double TRACK_LIFE = 0.25;

  /** The sightings that a track needs to replace the ball; ghosts last a frame or three. */
  private static final int CONVINCING = 5;

  /** Seconds for which the ball must be missing: if it is in the open, or a robot may hide it. */
  private static final double PATIENCE = 0.07;

  private static final double PATIENCE_AT_ROBOT = 0.2;

  /** The same, against something that was seen along with the ball and so is another thing. */
  private static final double PATIENCE_WITH_OTHER = 3;

  /** The sightings on the field that it takes to replace a ball that is seen off it. */
  private static final int NEW_BALL = 60;

  /** Metres from the ball beyond which a robot's sensor is taken to be stuck. */
  private static final double SENSOR_REACH = 0.5;

  private final Carpet carpet;
  private final List<BallTrack> tracks = new ArrayList<>();
  private @Nullable BallTrack chosen;

  public BallTracks(Carpet carpet) {
    this.carpet = carpet;
  }

  /** Takes one frame's sightings, the most confident first, and the last complete scene. */
  public void observe(List<Sighting> sightings, Scene scene, Optional<Field> field) {
    var free = new ArrayList<>(sightings);
    // The ball picks first; it is at the front.
    for (BallTrack track : tracks) {
      Sighting nearest = null;
      double least = 1;
      for (Sighting sighting : free) {
        double miss = track.miss(sighting);
        if (miss < least && !belongsToAnother(sighting, track, miss)) {
          least = miss;
          nearest = sighting;
        }
      }
      if (nearest != null) {
        track.take(nearest);
        free.remove(nearest);
      }
    }
    for (Sighting sighting : free) {
      if (tracks.size() == MOST_TRACKS) {
        tracks.remove(
            tracks.stream()
                .skip(1)
                .min(Comparator.comparingDouble(BallTrack::seenAt))
                .orElseThrow());
      }
      tracks.add(new BallTrack(carpet, sighting, scene));
    }
    if (!sightings.isEmpty()) {
      choose(sightings.get(0).time(), field);
    }
  }

  /** Notes that no more frames of this scene's time will come. */
  public void settle(Scene scene, Optional<Field> field) {
    for (int i = tracks.size() - 1; i > 0; i--) {
      if (scene.time() - tracks.get(i).seenAt() > TRACK_LIFE) {
        tracks.remove(i);
      }
    }
    for (BallTrack track : tracks) {
      track.settle(scene);
      field.map(Field::walls).ifPresent(track::stopAt);
    }
    BallTrack ball = chosen;
    if (ball != null && scene.time() - ball.seenAt() > 0.04) {
      for (Robot robot : scene.robots()) {
        if (robot.touchesBall() && bearsOut(robot, ball.in(scene))) {
          ball.giveTo(robot);
        }
      }
    }
  }

  public Optional<Ball> ball(Scene newest) {
    return chosen == null ? Optional.empty() : Optional.of(chosen.in(newest));
  }

  /** Returns the tracks that are not taken for the ball. */
  public List<Ball> others(Scene newest) {
    return tracks.stream().skip(1).map(track -> track.in(newest)).toList();
  }

  /** Returns the m/s of the kick that set the ball on its present course, or 0. */
  public double kickSpeed() {
    return chosen == null ? 0 : chosen.kickSpeed();
  }

  /** Tells whether a robot's sensor can be right: the ball is close, or has long been missing. */
  public static boolean bearsOut(Robot robot, Ball ball) {
    return ball.unseenFor() > 1 || ball.position().distanceTo(robot.position()) < SENSOR_REACH;
  }

  /** A hidden ball must not take the sightings of a second ball that lies close by. */
  private boolean belongsToAnother(Sighting sighting, BallTrack track, double miss) {
    for (BallTrack other : tracks) {
      if (isAnotherThing(other, track) && other.miss(sighting) < miss) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAnotherThing(BallTrack other, BallTrack track) {
    return !other.equals(track)
        && other.moments() >= CONVINCING
        && track.seenAt() - other.bornAt() > 0.5;
  }

  private void choose(double time, Optional<Field> field) {
    BallTrack ball = tracks.get(0);
    BallTrack best = ball;
    for (BallTrack other : tracks) {
      boolean inView = time - other.seenAt() <= BallTrack.SAME_MOMENT;
      if (inView
          && !other.equals(ball)
          && (replaces(other, ball, time)
              || field.filter(it -> isNewBall(other, ball, it)).isPresent())
          && (best.equals(ball) || other.moments() > best.moments())) {
        best = other;
      }
    }
    if (!best.equals(ball)) {
      tracks.remove(best);
      tracks.set(0, best);
    }
    chosen = best;
  }

  /** Referees put a spare ball into play and leave the old one lying beyond the lines. */
  private static boolean isNewBall(BallTrack other, BallTrack ball, Field field) {
    return other.moments() >= NEW_BALL
        && !other.isAtRobot()
        && other.isIn(field.playingArea())
        && !ball.isIn(field.playingArea().grown(Ball.RADIUS));
  }

  private static boolean replaces(BallTrack other, BallTrack ball, double time) {
    if (ball.moments() < CONVINCING) {
      return other.moments() > ball.moments() + 1;
    }
    double patience = ball.isAtRobot() ? PATIENCE_AT_ROBOT : PATIENCE;
    return other.moments() >= CONVINCING
        && time - ball.seenAt() > (isAnotherThing(other, ball) ? PATIENCE_WITH_OTHER : patience);
  }
}
