package org.pitchwork.match.tuning;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/**
 * A number in a setup or in its trees.
 *
 * @param key such as robot.speed or tree.PlayBall.Shoot.tolerance
 * @param value what it is now
 * @param whole whether it takes only whole numbers
 * @param min the least that it may be, or negative infinity; {@code max} likewise
 * @param about its unit and meaning, or its place
 */
public record Knob(String key, double value, boolean whole, double min, double max, String about) {
  /** Writes a number with no exponent and no needless zero. */
  public static String plain(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : String.valueOf(number);
  }

  /** Returns the number that a text is, if it is a finite one. */
  static OptionalDouble number(String text) {
    try {
      double number = new BigDecimal(text.strip()).doubleValue();
      return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }
}
