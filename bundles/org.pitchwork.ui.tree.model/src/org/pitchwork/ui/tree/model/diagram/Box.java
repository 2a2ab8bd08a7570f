package org.pitchwork.ui.tree.model.diagram;

/** A rectangle in a diagram. */
public record Box(int x, int y, int width, int height) {
  public int right() {
    return x + width;
  }

  int bottom() {
    return y + height;
  }

  public int centreX() {
    return x + width / 2;
  }

  public int centreY() {
    return y + height / 2;
  }

  public Box grown(int by) {
    return new Box(x - by, y - by, width + 2 * by, height + 2 * by);
  }

  public boolean meets(Box other) {
    return x <= other.right() && other.x <= right() && y <= other.bottom() && other.y <= bottom();
  }

  /** Returns the distance to a point; 0 inside. */
  public double distanceTo(double px, double py) {
    double dx = Math.max(0, Math.max(x - px, px - right()));
    double dy = Math.max(0, Math.max(y - py, py - bottom()));
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Mirrors it in the diagonal if asked, so that one piece of code serves both directions. */
  Box flipped(boolean flip) {
    return flip ? new Box(y, x, height, width) : this;
  }
}
