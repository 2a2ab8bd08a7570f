package org.pitchwork.ui.field.plot;

import java.util.List;
import java.util.stream.LongStream;
import org.pitchwork.ui.session.Words;

/** A range between round numbers, with round steps. */
record Axis(double low, double high, double step) {
  private static final double LARGEST = 1e100;

  /** Returns an axis of about that many steps that holds the values. */
  static Axis around(double least, double most, int steps) {
    if (!(Math.abs(least) + Math.abs(most) < LARGEST)) {
      return new Axis(0, 1, 1);
    }
    double pad =
        most - least > 1e-9 * Math.max(1, Math.abs(most))
            ? 0
            : Math.abs(most) < 1e-9 ? 1 : Math.abs(most) / 10;
    double low = least >= 0 ? Math.max(0, least - pad) : least - pad;
    double step = roundStep((most + pad - low) / Math.max(1, steps));
    return new Axis(Math.floor(low / step) * step, Math.ceil((most + pad) / step) * step, step);
  }

  /** Returns 1, 2 or 5 times a power of ten, no less than the given step. */
  static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double factor = least / power;
    return power * (factor <= 1 ? 1 : factor <= 2 ? 2 : factor <= 5 ? 5 : 10);
  }

  /** Returns the multiples of the step within the range. */
  List<Double> ticks() {
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step - 1e-6), (long) Math.floor(high / step + 1e-6))
        .mapToObj(i -> i * step)
        .toList();
  }

  /** Returns 0 at the low end and 1 at the high end. */
  double share(double value) {
    return (value - low) / (high - low);
  }

  String label(double value) {
    return Words.fixed(value, decimals());
  }

  /** Returns a value with two more decimals than the ticks have. */
  String reading(double value) {
    return Words.fixed(value, step < 1000 ? decimals() + 2 : 0);
  }

  private int decimals() {
    return (int) Math.max(0, Math.min(9, -Math.floor(Math.log10(step))));
  }
}
