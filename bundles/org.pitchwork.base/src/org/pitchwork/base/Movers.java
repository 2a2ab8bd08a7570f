package org.pitchwork.base;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.pitchwork.api.vision.LaserScan;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;

/** Follows small things that stand free in the scans, and keeps the way ahead of them clear. */
final class Movers {
  static final Setting<Double> LOOK_AHEAD =
      Setting.number("look-ahead", 4, "For how long the way of a moving obstacle is kept clear.")
          .unit("s")
          .range(0, 20);

  /** Metres: the step in range that parts two things, and the widest thing that is followed. */
  private static final double GAP = 0.3;

  private static final double WIDEST = 1.2;
  private static final int FEWEST_BEAMS = 3;

  /** Seconds over which a velocity is measured, and after which an unseen thing is dropped. */
  private static final double WINDOW = 1.5;

  private static final double LOST = 0.5;

  /** m/s; a thing that stands seems to move a little as the robot passes it. */
  private static final double SLOWEST = 0.12;

  /** Metres from where a thing was within which it is found again. */
  private static final double GATE = 0.45;

  private static final int MOST_CIRCLES = 20;

  /** The things that are followed, and the sightings kept of each, which hold on to their scans. */
  private static final int MOST_TRACKS = 100;

  private static final int MOST_SIGHTINGS = 256;

  /** It intrudes if it is where an earlier scan saw nothing, which a thing that stands never is. */
  private record Sighting(Circle body, double time, LaserScan scan, Pose laser, boolean intrudes) {
    /** With room on both sides, since beams graze past the noisy edge of anything. */
    boolean sawFree(Vec2 point) {
      Vec2 local = laser.toLocal(point);
      Vec2 aside = local.left().withLength(LaserMap.NOISE);
      return LaserMap.seesThrough(scan, local)
          && LaserMap.seesThrough(scan, local.plus(aside))
          && LaserMap.seesThrough(scan, local.minus(aside));
    }
  }

  private final double lookAhead;
  private final double range;
  private final double margin;
  private final List<Deque<Sighting>> tracks = new ArrayList<>();

  Movers(Settings settings) {
    lookAhead = settings.get(LOOK_AHEAD);
    range = settings.get(LaserMap.RANGE);
    margin = settings.get(LaserMap.RADIUS);
  }

  /** Takes in a scan from a laser whose pose in the world is given. */
  void take(LaserScan scan, Pose laser, double now) {
    tracks.removeIf(track -> now - track.getLast().time() > LOST);
    List<Double> ranges = scan.ranges();
    int first = -1;
    for (int beam = 1; beam < ranges.size(); beam++) {
      double step = ranges.get(beam) - ranges.get(beam - 1);
      if (step < -GAP) {
        first = beam;
      } else if (step > GAP) {
        if (first >= 0 && beam - first >= FEWEST_BEAMS) {
          see(scan, laser, first, beam, now);
        }
        first = -1;
      }
    }
  }

  /** Returns circles along the way that each moving thing is about to take. */
  List<Circle> circles() {
    var circles = new ArrayList<Circle>();
    for (Deque<Sighting> track : tracks) {
      Circle body = track.getLast().body();
      double seconds = track.getLast().time() - track.getFirst().time();
      Vec2 moved = body.centre().minus(track.getFirst().body().centre());
      if (track.stream().filter(Sighting::intrudes).count() > 1
          && seconds >= WINDOW / 2
          && moved.length() >= SLOWEST * seconds) {
        Vec2 way = moved.times(lookAhead / seconds);
        double radius = body.radius() + margin;
        int count = Math.min(MOST_CIRCLES, (int) Math.ceil(2 * way.length() / radius));
        for (int i = 1; i <= count; i++) {
          circles.add(new Circle(body.centre().plus(way.times((double) i / count)), radius));
        }
      }
    }
    return circles;
  }

  /** Takes the beams from {@code first} up to {@code end} for the near side of a round thing. */
  private void see(LaserScan scan, Pose laser, int first, int end, double now) {
    double nearest = scan.ranges().subList(first, end).stream().min(Double::compare).orElseThrow();
    double sine = Math.sin(Math.min(Math.PI, (end - first) * Math.abs(scan.step())) / 2);
    double radius = nearest * sine / (1 - sine);
    if (!(nearest > 0 && nearest <= range && radius <= WIDEST / 2)) {
      return;
    }
    Rotation bearing = Rotation.of(scan.firstAngle() + (first + end - 1) / 2.0 * scan.step());
    Vec2 centre = laser.toField(Vec2.polar(nearest + radius, bearing));
    Deque<Sighting> track =
        tracks.stream()
            .min(Comparator.comparingDouble(it -> it.getLast().body().centre().distanceTo(centre)))
            .filter(it -> it.getLast().body().centre().distanceTo(centre) < GATE)
            .orElseGet(ArrayDeque::new);
    boolean intrudes =
        !track.isEmpty()
            && IntStream.range(first, end)
                .anyMatch(beam -> track.getFirst().sawFree(LaserMap.hit(scan, laser, beam)));
    if (track.isEmpty() && tracks.size() < MOST_TRACKS) {
      tracks.add(track);
    }
    if (track.size() == MOST_SIGHTINGS) {
      // The oldest stays, since the velocity is measured from it.
      track.removeLast();
    }
    track.add(new Sighting(new Circle(centre, radius), now, scan, laser, intrudes));
    track.removeIf(sighting -> now - sighting.time() > WINDOW);
  }
}
