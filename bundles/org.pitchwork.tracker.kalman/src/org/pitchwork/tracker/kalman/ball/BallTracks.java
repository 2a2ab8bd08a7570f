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

  /** Seconds for which a lasting track that is not the ball is remembered unseen. */
  private static final double MEMORY = 5;

  /** Metres from the ball beyond which a robot's sensor is taken to be stuck. */
  private static final double SENSOR_REACH = 0.5;

  private final Carpet carpet;
  private final List<BallTrack> tracks = new ArrayList<>();
  private final BallChoice choice = new BallChoice();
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
        double miss = missOf(track, sighting);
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
        dropWeakest();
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
      BallTrack track = tracks.get(i);
      if (scene.time() - track.seenAt()
          > (choice.remembers(track, tracks.get(0), scene.time()) ? MEMORY : BallTrack.DORMANT)) {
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
      if (choice.isAnotherThing(other, track) && missOf(other, sighting) < miss) {
        return true;
      }
    }
    return false;
  }

  private double missOf(BallTrack track, Sighting sighting) {
    return track.equals(tracks.get(0)) ? track.miss(sighting) : track.missAsOther(sighting);
  }

  /** Makes room for a new track, at the cost of a glimpse if there is one. */
  private void dropWeakest() {
    tracks.remove(
        tracks.stream()
            .skip(1)
            .min(Comparator.comparing(BallChoice::isLasting).thenComparing(BallTrack::seenAt))
            .orElseThrow());
  }

  private void choose(double time, Optional<Field> field) {
    BallTrack ball = tracks.get(0);
    BallTrack best = ball;
    for (BallTrack other : tracks) {
      boolean inView = time - other.seenAt() <= BallTrack.SAME_MOMENT;
      if (inView
          && !other.equals(ball)
          && choice.prefers(other, ball, time, field)
          && (best.equals(ball) || other.moments() > best.moments())) {
        best = other;
      }
    }
    if (!best.equals(ball)) {
      tracks.remove(best);
      tracks.removeIf(choice::isFormer);
      tracks.set(0, best);
      if (choice.change(ball, best, time)) {
        tracks.add(ball);
      }
    }
    chosen = best;
  }
}
