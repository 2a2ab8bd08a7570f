package org.pitchwork.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class Type2Test {
  private static final String INPUTS =
      """
      TERM low := UPPER (2, 1) (8, 0) LOWER (1, 0.8) (6, 0);
      TERM high := UPPER (2, 0) (8, 1) LOWER (4, 0) (9, 0.8);
      """;
  private static final String RULES =
      """
      RULE 1 : IF a IS low AND b IS low THEN y IS left;
      RULE 2 : IF a IS low AND b IS high THEN y IS ahead;
      RULE 3 : IF a IS high AND b IS low THEN y IS ahead;
      RULE 4 : IF a IS high AND b IS NOT low THEN y IS right;
      """;

  /** A ratio of linear functions takes its extremes at corners, so trying every corner is exact. */
  private static DoubleSummaryStatistics bruteForce(
      double[] points, double[] lower, double[] upper) {
    return IntStream.range(0, 1 << points.length)
        .mapToDouble(
            corner -> {
              double moment = 0;
              double total = 0;
              for (int i = 0; i < points.length; i++) {
                double weight = ((corner >> i) & 1) == 0 ? lower[i] : upper[i];
                moment += points[i] * weight;
                total += weight;
              }
              return moment / total;
            })
        .filter(mean -> !Double.isNaN(mean))
        .summaryStatistics();
  }

  @Property(tries = 500, seed = "1")
  void typeReductionAgreesWithBruteForce(@ForAll long seed) {
    var random = new Random(seed);
    int count = 1 + random.nextInt(10);
    double[] points = random.ints(count, -20, 20).sorted().asDoubleStream().toArray();
    double[] upper = random.doubles(count, -0.4, 1).map(weight -> Math.max(0, weight)).toArray();
    upper[random.nextInt(count)] = 0.5;
    double[] lower =
        Arrays.stream(upper)
            .map(weight -> weight * Math.max(0, random.nextDouble(-1, 1)))
            .toArray();
    DoubleSummaryStatistics truth = bruteForce(points, lower, upper);
    assertThat(TypeReduction.least(points, lower, upper)).isCloseTo(truth.getMin(), within(1e-9));
    assertThat(TypeReduction.greatest(points, lower, upper))
        .isCloseTo(truth.getMax(), within(1e-9));
  }

  @Property(tries = 60, seed = "2")
  void centreOfSetsAgreesWithBruteForceOverTheRules(
      @ForAll @DoubleRange(max = 10) double a, @ForAll @DoubleRange(max = 10) double b) {
    Inference inference =
        Fcl.inference(
            INPUTS,
            "TERM left := UPPER -2 LOWER -3; TERM ahead := UPPER 4 LOWER -4; TERM right := 2;",
            RULES);
    inference.evaluate(a, b);
    double[] lower = IntStream.range(0, 4).mapToDouble(inference::lowerFiring).toArray();
    double[] upper = IntStream.range(0, 4).mapToDouble(inference::upperFiring).toArray();
    assertThat(inference.outputLow(0))
        .isCloseTo(bruteForce(new double[] {-3, -4, -4, 2}, lower, upper).getMin(), within(1e-9));
    assertThat(inference.outputHigh(0))
        .isCloseTo(bruteForce(new double[] {-2, 4, 4, 2}, lower, upper).getMax(), within(1e-9));
  }

  @Test
  void notExchangesTheBoundsOfADegree() {
    Inference inference =
        Fcl.inference(INPUTS, "TERM left := -1; TERM ahead := 0; TERM right := 1;", RULES);
    inference.evaluate(10, 5);
    assertThat(inference.lowerFiring(3)).isCloseTo(1 - 0.5, within(1e-12));
    assertThat(inference.upperFiring(3)).isCloseTo(1 - 0.16, within(1e-12));
  }

  @Test
  void theCentroidOfABandHasItsKnownInterval() {
    // Weights from 1/4 to 1 on [0, 3]: the least centroid c solves c * c = (3 - c) * (3 - c) / 4.
    Inference inference =
        Fcl.inference(
            "TERM any := (0, 1);",
            "TERM band := UPPER Rectangle 0 3 LOWER Rectangle 0 3 0.25; METHOD : COG;",
            "RULE 1 : IF a IS any THEN y IS band;");
    assertThat(Fcl.evaluate(inference, 0, 0)).isCloseTo(1.5, within(1e-9));
    assertThat(inference.outputLow(0)).isCloseTo(1, within(1e-4));
    assertThat(inference.outputHigh(0)).isCloseTo(2, within(1e-4));
    assertThat(inference.ruleBase().isType2()).isTrue();
  }
}
