package org.pitchwork.recording.format;

import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Drawing;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.report.LayerReport;

/** Layers and their drawings. A letter says which kind of drawing or shape follows. */
final class LayerForms {
  private LayerForms() {}

  static void layer(Out out, LayerReport layer) {
    out.text(layer.name());
    out.flag(layer.visionAxes());
    out.list(layer.drawings(), LayerForms::drawing);
  }

  static LayerReport layer(In in) {
    return new LayerReport(in.text(), in.flag(), in.list(LayerForms::drawing));
  }

  private static void drawing(Out out, Drawing drawing) {
    out.whole(drawing.color().argb());
    if (drawing instanceof Drawing.Line line) {
      out.whole('L');
      out.list(line.points(), Out::point);
    } else if (drawing instanceof Drawing.Arrow arrow) {
      out.whole('A');
      out.point(arrow.from());
      out.point(arrow.to());
    } else if (drawing instanceof Drawing.Area area) {
      out.whole('S');
      shape(out, area.shape());
      out.flag(area.filled());
    } else {
      var label = (Drawing.Label) drawing;
      out.whole('T');
      out.point(label.position());
      out.text(label.text());
    }
  }

  private static Drawing drawing(In in) {
    var color = new Color(in.integer());
    return switch (in.integer()) {
      case 'L' -> new Drawing.Line(in.list(In::point), color);
      case 'A' -> new Drawing.Arrow(in.point(), in.point(), color);
      case 'S' -> new Drawing.Area(shape(in), in.flag(), color);
      case 'T' -> new Drawing.Label(in.point(), in.text(), color);
      default -> throw new IllegalArgumentException("an unknown kind of drawing");
    };
  }

  private static void shape(Out out, Shape shape) {
    if (shape instanceof Circle circle) {
      out.whole('O');
      out.point(circle.centre());
      out.real(circle.radius());
    } else if (shape instanceof Rectangle box) {
      out.whole('R');
      out.point(new Vec2(box.minX(), box.minY()));
      out.point(new Vec2(box.maxX(), box.maxY()));
    } else {
      var capsule = (Capsule) shape;
      out.whole('C');
      out.point(capsule.axis().from());
      out.point(capsule.axis().to());
      out.real(capsule.radius());
    }
  }

  private static Shape shape(In in) {
    return switch (in.integer()) {
      case 'O' -> new Circle(in.point(), in.real());
      case 'R' -> new Rectangle(in.real(), in.real(), in.real(), in.real());
      case 'C' -> new Capsule(new Segment(in.point(), in.point()), in.real());
      default -> throw new IllegalArgumentException("an unknown kind of shape");
    };
  }
}
