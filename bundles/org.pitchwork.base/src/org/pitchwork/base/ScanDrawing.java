package org.pitchwork.base;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.vision.LaserScan;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;

/** Draws a laser's hits as they came, joining those that lie on one surface. */
final class ScanDrawing {
  /** Metres between two neighbouring hits that part two surfaces. */
  private static final double GAP = 0.3;

  private ScanDrawing() {}

  static void draw(LaserScan scan, Pose laser, Layer layer) {
    if (!layer.wanted()) {
      return;
    }
    var surface = new ArrayList<Vec2>();
    for (int beam = 0; beam < scan.ranges().size(); beam++) {
      double range = scan.ranges().get(beam);
      if (range > 0 && Double.isFinite(range)) {
        double angle = scan.firstAngle() + beam * scan.step();
        Vec2 hit = laser.toField(new Vec2(range * Math.cos(angle), range * Math.sin(angle)));
        if (!surface.isEmpty() && surface.get(surface.size() - 1).distanceTo(hit) > GAP) {
          finish(surface, layer);
        }
        surface.add(hit);
      }
    }
    finish(surface, layer);
  }

  private static void finish(List<Vec2> surface, Layer layer) {
    if (surface.size() == 1) {
      layer.fill(new Circle(surface.get(0), 0.02), Color.RED);
    } else if (!surface.isEmpty()) {
      layer.line(List.copyOf(surface), Color.RED);
    }
    surface.clear();
  }
}
