package org.pitchwork.ui.field.plot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AxisTest {
  @Test
  void holdsAnyValuesInAFewRoundSteps() {
    double[] values = {
      0, 1e-12, -1e-3, 0.3, 1, -7, 12.5, 12.5000001, 1e9, -1e300, 1e300, Double.MAX_VALUE
    };
    for (double one : values) {
      for (double other : values) {
        Axis axis = Axis.around(Math.min(one, other), Math.max(one, other), 4);
        assertThat(axis.ticks()).as(one + " to " + other).hasSizeBetween(2, 7);
        if (Math.abs(one) < 1e100 && Math.abs(other) < 1e100) {
          assertThat(axis.share(one)).as(one + " to " + other).isBetween(-1e-6, 1 + 1e-6);
        }
      }
    }
  }

  @Test
  void labelsHaveTheDigitsOfTheStep() {
    Axis axis = Axis.around(0.02, 0.57, 3);
    assertThat(axis.ticks().stream().map(axis::label)).containsExactly("0.0", "0.2", "0.4", "0.6");
  }
}
