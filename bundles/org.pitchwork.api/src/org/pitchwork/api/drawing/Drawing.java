package org.pitchwork.api.drawing;

import java.util.List;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/** One immutable figure on the field, in metres. Later releases may add kinds. */
public sealed interface Drawing {
  Color color();

  /** Straight lines through the points, in order. */
  record Line(List<Vec2> points, Color color) implements Drawing {
    public Line {
      points = List.copyOf(points);
    }
  }

  /** A line with a head at {@code to}. */
  record Arrow(Vec2 from, Vec2 to, Color color) implements Drawing {}

  /** A shape, filled or as an outline. */
  record Area(Shape shape, boolean filled, Color color) implements Drawing {}

  /** Plain text, centred on a point. */
  record Label(Vec2 position, String text, Color color) implements Drawing {}
}
