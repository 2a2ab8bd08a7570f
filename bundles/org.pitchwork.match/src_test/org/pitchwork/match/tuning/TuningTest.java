package org.pitchwork.match.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TuningTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void evolutionClimbsANoisyHill(int dimensions) {
    var noise = new Random(1);
    var evolution =
        new Evolution(DoubleStream.generate(() -> 0.1).limit(dimensions).toArray(), 0.25, 8, 1);
    for (int generation = 0; generation < 25; generation++) {
      assertThat(evolution.candidates()).hasSize(8);
      evolution.advance(
          evolution.candidates().stream()
              .mapToDouble(
                  point ->
                      0.01 * noise.nextGaussian()
                          - Arrays.stream(point).map(x -> (x - 0.7) * (x - 0.7)).sum())
              .toArray());
    }
    assertThat(Arrays.stream(evolution.centre()))
        .allSatisfy(x -> assertThat(x).isCloseTo(0.7, within(0.12)));
  }

  @Test
  void evolutionStaysInsideAndEndsWhereAllScoreAlike() {
    var evolution = new Evolution(new double[] {1, 0}, 0.25, 6, 1);
    for (int generation = 0; generation < 100 && !evolution.candidates().isEmpty(); generation++) {
      assertThat(evolution.candidates().stream().flatMapToDouble(Arrays::stream))
          .allMatch(x -> x >= 0 && x <= 1);
      evolution.advance(new double[6]);
    }
    assertThat(evolution.candidates()).isEmpty();
  }

  /** The gains 1 to 6 have a variance of 3.5, and Student's t for 5 degrees is 2.5706. */
  @Test
  void intervalIsStudentsOnThePairs() {
    Estimate gain =
        Estimate.ofGain(new double[] {11, 2, 33, 4, 55, 6}, new double[] {10, 0, 30, 0, 50, 0});
    assertThat(gain.high()).isCloseTo(3.5 + 2.5706 * Math.sqrt(3.5 / 6), within(1e-4));
    assertThat(gain).hasToString("+3.50 (+1.54 to +5.46)");
  }

  @Test
  void wholeNumbersGetEqualRoomAndOthersAreRounded() {
    Map<String, Knob> knobs =
        Map.of(
            "rank",
            new Knob("rank", 2, true, 1, 9, ""),
            "gap",
            new Knob("gap", 0.2, false, 0.15, 1, ""));
    assertThat(
            DoubleStream.of(0, 0.33, 0.34, 0.66, 0.67, 1).map(Axis.parse("rank", knobs)::valueAt))
        .containsExactly(1.0, 1.0, 2.0, 2.0, 3.0, 3.0);
    assertThat(Axis.parse("gap", knobs)).hasToString("gap=0.15:0.3");
    assertThat(Axis.parse("gap", knobs).valueAt(Math.PI / 10)).isEqualTo(0.1971);
  }
}
