package org.pitchwork.ui.tree.canvas;

import java.util.HashSet;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.jspecify.annotations.Nullable;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.tree.model.diagram.Box;
import org.pitchwork.ui.tree.model.diagram.Camera;
import org.pitchwork.ui.tree.model.diagram.Diagram;
import org.pitchwork.ui.tree.model.diagram.Item;

/** The whole diagram in a corner, while not all of it is in view. Each axis has its own scale. */
public final class Minimap {
  private static final int WIDTH = 120;
  private static final int HEIGHT = 84;
  private static final int INSET = 8;

  private final Canvas canvas;
  private @Nullable Image picture;
  private List<Object> pictured = List.of();

  public Minimap(Canvas canvas) {
    this.canvas = canvas;
    canvas.addListener(SWT.Dispose, event -> forget());
  }

  public boolean holds(Diagram diagram, Camera camera, int x, int y) {
    return !camera.showsAll(diagram) && place().contains(x, y);
  }

  /** Centres the camera on what lies at a pixel of the canvas. */
  public void steer(Diagram diagram, Camera camera, int x, int y) {
    Rectangle place = place();
    camera.centreOn(
        share(x - place.x, WIDTH) * diagram.bounds().width(),
        share(y - place.y, HEIGHT) * diagram.bounds().height());
  }

  public void paint(GC gc, Diagram diagram, Camera camera) {
    if (camera.showsAll(diagram)) {
      return;
    }
    Look look = Look.of(canvas);
    Rectangle place = place();
    gc.setAntialias(SWT.OFF);
    gc.setBackground(look.color(Tone.RAISED));
    gc.fillRectangle(place.x - 4, place.y - 4, WIDTH + 8, HEIGHT + 8);
    gc.drawImage(picture(diagram, look), place.x, place.y);
    Rectangle seen =
        shrunk(camera.view(), diagram).intersection(new Rectangle(0, 0, WIDTH, HEIGHT));
    gc.setForeground(look.color(Tone.ACCENT));
    gc.drawRectangle(place.x + seen.x - 1, place.y + seen.y - 1, seen.width + 1, seen.height + 1);
  }

  private Image picture(Diagram diagram, Look look) {
    List<Object> wanted = List.of(diagram, look.isDark());
    if (picture != null && wanted.equals(pictured)) {
      return picture;
    }
    forget();
    pictured = wanted;
    picture = new Image(canvas.getDisplay(), WIDTH, HEIGHT);
    var gc = new GC(picture);
    gc.setBackground(look.color(Tone.RAISED));
    gc.fillRectangle(0, 0, WIDTH, HEIGHT);
    var painted = new HashSet<Point>();
    for (Item item : diagram.items()) {
      Rectangle block = shrunk(item.box(), diagram);
      if (painted.add(new Point(block.x, block.y))) {
        gc.setBackground(Look.rgb(item.figure().ink().wash(look.isDark(), 60)));
        gc.fillRectangle(block);
      }
    }
    gc.dispose();
    return picture;
  }

  private void forget() {
    if (picture != null) {
      picture.dispose();
    }
  }

  private Rectangle place() {
    return new Rectangle(INSET, canvas.getSize().y - HEIGHT - INSET, WIDTH, HEIGHT);
  }

  private static Rectangle shrunk(Box box, Diagram diagram) {
    double across = WIDTH / (double) diagram.bounds().width();
    double down = HEIGHT / (double) diagram.bounds().height();
    return new Rectangle(
        (int) (box.x() * across),
        (int) (box.y() * down),
        Math.max(1, (int) (box.width() * across)),
        Math.max(1, (int) (box.height() * down)));
  }

  private static double share(int pixels, int of) {
    return Math.max(0, Math.min(1, pixels / (double) of));
  }
}
