package org.pitchwork.ui.tree.canvas;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.tree.model.diagram.Box;
import org.pitchwork.ui.tree.model.diagram.Painter;
import org.pitchwork.ui.tree.model.diagram.Surface;

/** Paints a diagram with SWT. */
public final class GcSurface implements Surface {
  private final GC gc;
  private final Look look;
  private final int titleHeight;
  private final int smallHeight;

  private GcSurface(GC gc, Look look) {
    this.gc = gc;
    this.look = look;
    gc.setFont(look.bold());
    titleHeight = gc.getFontMetrics().getHeight();
    gc.setFont(look.small());
    smallHeight = gc.getFontMetrics().getHeight();
  }

  /** Lets code paint in a diagram's points, of which {@code corner} is the pixel of the origin. */
  public static void paint(GC gc, Look look, Point corner, double zoom, Consumer<Surface> code) {
    var surface = new GcSurface(gc, look);
    var transform =
        new Transform(gc.getDevice(), (float) zoom, 0, 0, (float) zoom, corner.x, corner.y);
    gc.setTransform(transform);
    gc.setAntialias(zoom < Painter.LEGIBLE ? SWT.OFF : SWT.ON);
    gc.setLineCap(SWT.CAP_ROUND);
    gc.setLineJoin(SWT.JOIN_ROUND);
    code.accept(surface);
    gc.setTransform(null);
    gc.setLineWidth(1);
    transform.dispose();
  }

  @Override
  public void bar(Box box, int fill) {
    gc.setBackground(Look.rgb(fill));
    gc.fillRectangle(box.x(), box.y(), box.width(), box.height());
  }

  /** The outline is a second fill, which costs half as much as a stroke. */
  @Override
  public void rounded(Box box, int radius, int fill, int stroke, int strokeWidth) {
    fill(box.grown(strokeWidth - 1), radius == 0 ? 0 : radius + strokeWidth - 1, stroke);
    if (fill != stroke) {
      fill(box.grown(-1), Math.max(0, radius - 1), fill);
    }
  }

  @Override
  public void polygon(int[] points, int fill, int stroke, int strokeWidth) {
    gc.setBackground(Look.rgb(fill));
    gc.fillPolygon(points);
    gc.setForeground(Look.rgb(stroke));
    gc.setLineWidth(strokeWidth);
    gc.drawPolygon(points);
  }

  @Override
  public void line(int[] points, int stroke) {
    gc.setForeground(Look.rgb(stroke));
    gc.setLineWidth(2);
    gc.drawPolyline(points);
  }

  @Override
  public void text(String text, int x, int y, int fill, boolean title) {
    gc.setFont(title ? look.bold() : look.small());
    gc.setForeground(Look.rgb(fill));
    gc.drawString(text, x, y - (title ? titleHeight : smallHeight) / 2, true);
  }

  private void fill(Box box, int radius, int colour) {
    if (radius == 0) {
      bar(box, colour);
    } else {
      gc.setBackground(Look.rgb(colour));
      gc.fillRoundRectangle(box.x(), box.y(), box.width(), box.height(), 2 * radius, 2 * radius);
    }
  }
}
