package org.pitchwork.ui.field;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.ui.kit.Look;

/** Draws figures given in metres, at fractions of a point so that slow motion is smooth. */
final class Pen {
  private static final double ARROW_HEAD = 8;

  final GC gc;
  final Lens lens;

  Pen(GC gc, Lens lens) {
    this.gc = gc;
    this.lens = lens;
  }

  Pen turned(boolean turned) {
    return new Pen(gc, lens.turned(turned));
  }

  /** Chooses the colour {@code 0xAARRGGBB} for lines, fills and text. */
  Pen ink(int argb) {
    Color color = Look.rgb(argb);
    gc.setForeground(color);
    gc.setBackground(color);
    gc.setAlpha(argb >>> 24);
    return this;
  }

  Pen width(float points) {
    gc.setLineAttributes(new LineAttributes(points, SWT.CAP_FLAT, SWT.JOIN_BEVEL));
    return this;
  }

  void stroke(Consumer<Path> figure) {
    paint(figure, false);
  }

  void fill(Consumer<Path> figure) {
    paint(figure, true);
  }

  void paint(Consumer<Path> figure, boolean filled) {
    var path = new Path(gc.getDevice());
    try {
      figure.accept(path);
      if (filled) {
        gc.fillPath(path);
      } else {
        gc.drawPath(path);
      }
    } finally {
      path.dispose();
    }
  }

  /** Writes text centred on a point, moved down by some points. */
  void text(String text, Vec2 at, float down) {
    Point size = gc.stringExtent(text);
    gc.drawString(
        text,
        Math.round(lens.screenX(at) - size.x / 2f),
        Math.round(lens.screenY(at) - size.y / 2f + down),
        true);
  }

  void line(Path path, List<Vec2> points) {
    for (int i = 0; i < points.size(); i++) {
      if (i == 0) {
        path.moveTo(lens.screenX(points.get(i)), lens.screenY(points.get(i)));
      } else {
        path.lineTo(lens.screenX(points.get(i)), lens.screenY(points.get(i)));
      }
    }
  }

  void arrow(Path path, Vec2 from, Vec2 to) {
    Vec2 back = from.minus(to).limited(ARROW_HEAD / Math.abs(lens.scale()));
    Vec2 side = back.left().times(0.45);
    line(path, List.of(from, to));
    line(path, List.of(to.plus(back).plus(side), to, to.plus(back).minus(side)));
  }

  /** Adds a circle whose radius is in points. */
  void dot(Path path, Vec2 centre, float radius) {
    path.moveTo(lens.screenX(centre) + radius, lens.screenY(centre));
    arc(path, centre, radius, 0, 360);
    path.close();
  }

  /** Adds an arc whose radius is in points, counter-clockwise on the screen. */
  void arc(Path path, Vec2 centre, float radius, float fromDegrees, float degrees) {
    path.addArc(
        lens.screenX(centre) - radius,
        lens.screenY(centre) - radius,
        2 * radius,
        2 * radius,
        fromDegrees,
        degrees);
  }

  void shape(Path path, Shape shape) {
    if (shape instanceof Circle circle) {
      dot(path, circle.centre(), lens.length(circle.radius()));
    } else if (shape instanceof Rectangle rectangle) {
      line(path, rectangle.corners());
      path.close();
    } else if (shape instanceof Capsule capsule) {
      Rotation along = capsule.axis().to().minus(capsule.axis().from()).direction();
      Vec2 start = capsule.axis().from().plus(Vec2.polar(capsule.radius(), along).left());
      path.moveTo(lens.screenX(start), lens.screenY(start));
      arc(
          path,
          capsule.axis().from(),
          lens.length(capsule.radius()),
          lens.degrees(along) + 90,
          180);
      arc(path, capsule.axis().to(), lens.length(capsule.radius()), lens.degrees(along) - 90, 180);
      path.close();
    }
  }
}
