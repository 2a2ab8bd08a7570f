package org.pitchwork.motion.support.space;

import org.pitchwork.geometry.Rectangle;

/**
 * Finds the discs near a query in four bit operations for every 64 discs. Each axis is cut into
 * strips; a strip knows which discs begin at or before it, and which end at or after it.
 */
final class DiscIndex {
  private static final int STRIPS = 32;

  final int words;
  private final long[] masks;
  private final double minX;
  private final double minY;
  private final double stripsPerX;
  private final double stripsPerY;

  DiscIndex(Rectangle bounds, double[] x, double[] y, double[] radius, int count) {
    words = (count + 63) / 64;
    masks = new long[4 * STRIPS * words];
    minX = bounds.minX();
    minY = bounds.minY();
    stripsPerX = STRIPS / (bounds.maxX() - minX);
    stripsPerY = STRIPS / (bounds.maxY() - minY);
    for (int i = 0; i < count; i++) {
      long bit = 1L << i;
      int at = (i / 64) * 4 * STRIPS;
      masks[at + column(x[i] - radius[i])] |= bit;
      masks[at + STRIPS + column(x[i] + radius[i])] |= bit;
      masks[at + 2 * STRIPS + row(y[i] - radius[i])] |= bit;
      masks[at + 3 * STRIPS + row(y[i] + radius[i])] |= bit;
    }
    for (int at = 0; at < masks.length; at += 2 * STRIPS) {
      for (int strip = 1; strip < STRIPS; strip++) {
        masks[at + strip] |= masks[at + strip - 1];
        masks[at + 2 * STRIPS - 1 - strip] |= masks[at + 2 * STRIPS - strip];
      }
    }
  }

  int column(double x) {
    return Math.max(0, Math.min(STRIPS - 1, (int) ((x - minX) * stripsPerX)));
  }

  int row(double y) {
    return Math.max(0, Math.min(STRIPS - 1, (int) ((y - minY) * stripsPerY)));
  }

  /** Returns a bit for each of the word's 64 discs that may reach into the given strips. */
  long near(int word, int firstColumn, int lastColumn, int firstRow, int lastRow) {
    int at = word * 4 * STRIPS;
    return masks[at + lastColumn]
        & masks[at + STRIPS + firstColumn]
        & masks[at + 2 * STRIPS + lastRow]
        & masks[at + 3 * STRIPS + firstRow];
  }
}
