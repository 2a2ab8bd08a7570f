package org.pitchwork.match.tuning;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;

/** A knob, and the range in which it is searched. The search sees that range as 0 to 1. */
public record Axis(Knob knob, double low, double high) {
  /** Values are rounded to a thousandth of the range or finer, so that people can read them. */
  private static final int DIGITS = 3;

  /** Reads KEY=LOW:HIGH, or KEY for half its value to either side. */
  static Axis parse(String text, Map<String, Knob> knobs) {
    String[] parts = text.split("=", 2);
    String key = parts[0].strip();
    Knob knob = knobs.get(key);
    if (knob == null) {
      String hint =
          NearMatch.closest(key, knobs.keySet())
              .map(near -> " did you mean '" + near + "'?")
              .orElse("");
      throw new InputException(
          "this team has no number '" + key + "';" + hint + " --list shows all");
    }
    return parts.length == 1 ? around(knob) : between(knob, parts[1]);
  }

  private static Axis around(Knob knob) {
    double reach = Math.abs(knob.value()) / 2;
    reach = knob.whole() ? Math.ceil(reach) : reach;
    // In decimals, so that 0.2 reaches to 0.3 and no further.
    BigDecimal value = BigDecimal.valueOf(knob.value());
    double low = Math.max(knob.min(), value.subtract(BigDecimal.valueOf(reach)).doubleValue());
    double high = Math.min(knob.max(), value.add(BigDecimal.valueOf(reach)).doubleValue());
    if (!(low < high)) {
      throw new InputException("give a range, as in " + knob.key() + "=0:1");
    }
    return new Axis(knob, low, high);
  }

  private static Axis between(Knob knob, String range) {
    double[] ends =
        Stream.of(range.split(":", -1))
            .mapToDouble(end -> Knob.number(end).orElse(Double.NaN))
            .toArray();
    if (ends.length != 2 || !(ends[0] < ends[1]) || Double.isInfinite(ends[1] - ends[0])) {
      throw new InputException(
          "'" + range + "' is no range; write " + knob.key() + "=LOW:HIGH, the lower first");
    }
    if (ends[0] < knob.min() || ends[1] > knob.max()) {
      throw new InputException(
          "'"
              + knob.key()
              + "' must stay from "
              + Knob.plain(knob.min())
              + " to "
              + Knob.plain(knob.max()));
    }
    if (knob.whole() && (ends[0] != Math.rint(ends[0]) || ends[1] != Math.rint(ends[1]))) {
      throw new InputException("'" + knob.key() + "' takes only whole numbers");
    }
    return new Axis(knob, ends[0], ends[1]);
  }

  /** Returns where the search starts: at the knob's value, or the nearer end. */
  double start() {
    return Math.max(0, Math.min(1, (knob.value() - low + margin()) / span()));
  }

  /** Returns the value at a place from 0 to 1. */
  double valueAt(double place) {
    int decimals = knob.whole() ? 0 : DIGITS - (int) Math.floor(Math.log10(span()));
    double value =
        BigDecimal.valueOf(low - margin() + place * span())
            .setScale(decimals, RoundingMode.HALF_EVEN)
            .doubleValue();
    return Math.max(low, Math.min(high, value));
  }

  /** Gives the ends of a whole range as much room as the numbers between them. */
  private double margin() {
    return knob.whole() ? 0.5 : 0;
  }

  private double span() {
    return high - low + 2 * margin();
  }

  @Override
  public String toString() {
    return knob.key() + "=" + Knob.plain(low) + ":" + Knob.plain(high);
  }
}
