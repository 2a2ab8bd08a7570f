package org.pitchwork.api.drawing;

/**
 * A colour. The named ones read well on a green field.
 *
 * @param argb alpha, red, green and blue, a byte each from the top
 */
public record Color(int argb) {
  public static final Color WHITE = rgb(0xFFFFFF);
  public static final Color GREY = rgb(0xB0B8C0);
  public static final Color RED = rgb(0xFF5252);
  public static final Color ORANGE = rgb(0xFFA040);
  public static final Color YELLOW = rgb(0xFFE14D);
  public static final Color GREEN = rgb(0x8CF58C);
  public static final Color CYAN = rgb(0x5CE1FF);
  public static final Color MAGENTA = rgb(0xF58CFF);

  /** Returns the opaque colour {@code 0xRRGGBB}. */
  public static Color rgb(int rgb) {
    return new Color(0xFF000000 | rgb);
  }

  /** Returns this colour with an opacity from 0 (invisible) to 1. */
  public Color withOpacity(double opacity) {
    int alpha = (int) Math.round(255 * Math.max(0, Math.min(1, opacity)));
    return new Color((alpha << 24) | (argb & 0xFFFFFF));
  }
}
