package org.pitchwork.ui.tree.model.diagram;

/** What a diagram is painted on. Colours are {@code 0xRRGGBB}; points are x and y in turn. */
public interface Surface {
  /** Fills a rectangle, as cheaply as can be. */
  void bar(Box box, int fill);

  void rounded(Box box, int radius, int fill, int stroke, int strokeWidth);

  void polygon(int[] points, int fill, int stroke, int strokeWidth);

  void line(int[] points, int stroke);

  /** Writes a title or small print, with its left end at x and its middle at y. */
  void text(String text, int x, int y, int fill, boolean title);
}
