package org.pitchwork.api.drawing;

import java.util.List;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/** A named set of drawings on the field. Plugins use this interface and do not implement it. */
public interface Layer {
  /** Tells whether anyone looks at this layer in this cycle. Ask before any costly drawing. */
  boolean wanted();

  /** Adds a drawing for this cycle; does nothing if the layer is not wanted. */
  void draw(Drawing drawing);

  default void line(List<Vec2> points, Color color) {
    if (wanted()) {
      draw(new Drawing.Line(points, color));
    }
  }

  default void arrow(Vec2 from, Vec2 to, Color color) {
    draw(new Drawing.Arrow(from, to, color));
  }

  default void outline(Shape shape, Color color) {
    draw(new Drawing.Area(shape, false, color));
  }

  default void fill(Shape shape, Color color) {
    draw(new Drawing.Area(shape, true, color));
  }

  default void label(Vec2 position, String text, Color color) {
    draw(new Drawing.Label(position, text, color));
  }
}
