package org.pitchwork.base;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pitchwork.api.vision.LaserScan;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;

/**
 * Safety circles round what the lasers have hit. A circle stays where it is while it is hidden, so
 * that the path does not flicker, and goes when beams pass through its centre.
 */
final class LaserMap {
  static final Setting<Double> RANGE =
      Setting.number("laser-range", 2.5, "Hits farther from the laser than this are ignored.")
          .unit("m")
          .range(0.1, 50);
  static final Setting<Double> RADIUS =
      Setting.number("safety-radius", 0.15, "Of the circle round a laser's hit.")
          .unit("m")
          .range(0.02, 2);
  static final Setting<Double> MEMORY =
      Setting.number("memory", 60, "How long a circle that is out of sight is kept.")
          .unit("s")
          .range(0.5, 3600);

  /** A hit within this share of the radius from a circle's centre needs no circle of its own. */
  private static final double COVERED = 0.6;

  /** Metres by which a range may be off. */
  static final double NOISE = 0.06;

  private static final int MOST_CIRCLES = 400;

  private record Mark(Vec2 centre, double seenAt) {}

  private final double range;
  private final double radius;
  private final double memory;
  private final List<Mark> marks = new ArrayList<>();

  /** Where the search for a covering circle starts: the next beam mostly ends in the same one. */
  private int lastMatch;

  LaserMap(Settings settings) {
    range = settings.get(RANGE);
    radius = settings.get(RADIUS);
    memory = settings.get(MEMORY);
  }

  List<Circle> circles() {
    return marks.stream().map(mark -> new Circle(mark.centre(), radius)).toList();
  }

  /** Takes in a scan from a laser at a pose in the world. Hits on a known obstacle add nothing. */
  void take(LaserScan scan, Pose laser, List<Circle> known, double now) {
    marks.removeIf(
        mark -> now - mark.seenAt() > memory || seesThrough(scan, laser.toLocal(mark.centre())));
    for (int beam = 0; beam < scan.ranges().size(); beam++) {
      double distance = scan.ranges().get(beam);
      if (distance > 0 && distance <= range) {
        Vec2 hit = hit(scan, laser, beam);
        if (known.stream().noneMatch(circle -> circle.distanceTo(hit) < NOISE)) {
          mark(hit, now);
        }
      }
    }
    if (marks.size() > MOST_CIRCLES) {
      marks.sort(Comparator.comparingDouble(mark -> mark.centre().distanceTo(laser.position())));
      marks.subList(MOST_CIRCLES, marks.size()).clear();
    }
  }

  /** Returns where in the world a beam ended. */
  static Vec2 hit(LaserScan scan, Pose laser, int beam) {
    return laser.toField(
        Vec2.polar(scan.ranges().get(beam), Rotation.of(scan.firstAngle() + beam * scan.step())));
  }

  private void mark(Vec2 hit, double now) {
    double covered = COVERED * radius;
    for (int tried = 0; tried < marks.size(); tried++) {
      int i = (lastMatch + tried) % marks.size();
      Vec2 centre = marks.get(i).centre();
      double x = centre.x() - hit.x();
      double y = centre.y() - hit.y();
      if (x * x + y * y < covered * covered) {
        marks.set(i, new Mark(centre, now));
        lastMatch = i;
        return;
      }
    }
    marks.add(new Mark(hit, now));
  }

  /** Tells whether the beams on both sides of a point, in the laser's frame, go on past it. */
  static boolean seesThrough(LaserScan scan, Vec2 point) {
    double turn = Math.signum(scan.step()) * (point.direction().radians() - scan.firstAngle());
    int beam = (int) ((Rotation.wrap(turn - Math.PI) + Math.PI) / Math.abs(scan.step()));
    return beam < scan.ranges().size() - 1
        && Math.min(scan.ranges().get(beam), scan.ranges().get(beam + 1)) > point.length() + NOISE;
  }
}
