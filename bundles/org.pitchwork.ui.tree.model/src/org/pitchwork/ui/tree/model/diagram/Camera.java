package org.pitchwork.ui.tree.model.diagram;

/** Which part of a diagram a canvas shows. It keeps a diagram fitted until the user moves it. */
public final class Camera {
  private static final double LEAST_ZOOM = 0.04;
  private static final double MOST_ZOOM = 3;

  /** A diagram that would be smaller than this opens at its root instead. */
  private static final double LEAST_OPENING_ZOOM = 0.75;

  private static final int MARGIN = 18;

  private double zoom = 1;
  private double left;
  private double top;
  private int width = 1;
  private int height = 1;
  private boolean moved;

  public double zoom() {
    return zoom;
  }

  public double toDiagramX(double pixels) {
    return left + pixels / zoom;
  }

  public double toDiagramY(double pixels) {
    return top + pixels / zoom;
  }

  public int toCanvasX(double x) {
    return (int) Math.round((x - left) * zoom);
  }

  public int toCanvasY(double y) {
    return (int) Math.round((y - top) * zoom);
  }

  public Box view() {
    return new Box((int) left, (int) top, (int) (width / zoom), (int) (height / zoom));
  }

  public boolean showsAll(Diagram diagram) {
    Box view = view().grown(2);
    Box all = diagram.bounds();
    return view.x() <= all.x()
        && view.y() <= all.y()
        && view.right() >= all.right()
        && view.bottom() >= all.bottom();
  }

  /** Takes up a new diagram or size of canvas. */
  public void frame(Diagram diagram, int canvasWidth, int canvasHeight) {
    width = Math.max(1, canvasWidth);
    height = Math.max(1, canvasHeight);
    if (moved) {
      return;
    }
    Box all = diagram.bounds();
    zoom = Math.max(LEAST_OPENING_ZOOM, fittingZoom(all));
    Box root = diagram.root().map(Item::box).orElse(all);
    left = start(all.width(), width / zoom, root.centreX());
    top = start(all.height(), height / zoom, root.centreY());
  }

  /** Shows all of a diagram, or as much as the least zoom allows. */
  public void fit(Diagram diagram) {
    zoom = Math.max(LEAST_ZOOM, fittingZoom(diagram.bounds()));
    centreOn(diagram.bounds().centreX(), diagram.bounds().centreY());
    moved = zoom < LEAST_OPENING_ZOOM;
  }

  public void pan(double pixelsX, double pixelsY) {
    left -= pixelsX / zoom;
    top -= pixelsY / zoom;
    moved = true;
  }

  /** Zooms so that what is under a pixel stays there. */
  public void zoomAt(double factor, double pixelX, double pixelY) {
    double x = toDiagramX(pixelX);
    double y = toDiagramY(pixelY);
    zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    left = x - pixelX / zoom;
    top = y - pixelY / zoom;
    moved = true;
  }

  public void centreOn(double x, double y) {
    left = x - width / zoom / 2;
    top = y - height / zoom / 2;
    moved = true;
  }

  /** Follows a node that a new layout has moved, so that it stays where the user saw it. */
  public void follow(Box from, Box to) {
    left += to.x() - from.x();
    top += to.y() - from.y();
  }

  /** Brings a box into view: by the least pan if it is near, and else to the middle. */
  public void reveal(Box box) {
    if (!box.meets(view().grown(100))) {
      centreOn(box.centreX(), box.centreY());
      return;
    }
    Box wanted = box.grown(MARGIN / 2);
    double dx = Math.max(left - wanted.x(), Math.min(0, left + width / zoom - wanted.right()));
    double dy = Math.max(top - wanted.y(), Math.min(0, top + height / zoom - wanted.bottom()));
    if (dx != 0 || dy != 0) {
      pan(dx * zoom, dy * zoom);
    }
  }

  private double fittingZoom(Box all) {
    return Math.min(
        1, Math.min((width - 2.0 * MARGIN) / all.width(), (height - 2.0 * MARGIN) / all.height()));
  }

  private static double start(int extent, double room, int root) {
    return extent <= room
        ? (extent - room) / 2
        : Math.max(-MARGIN, Math.min(root - room / 2, extent + MARGIN - room));
  }
}
