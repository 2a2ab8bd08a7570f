package org.pitchwork.soccer.roles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HungarianTest {
  @Test
  void findsTheSumThatTryingEveryAssignmentFinds() {
    var random = new SplittableRandom(1);
    for (int round = 0; round < 300; round++) {
      int columns = random.nextInt(1, 7);
      double[][] costs = new double[random.nextInt(columns + 1)][];
      Arrays.setAll(costs, row -> random.ints(columns, -5, 10).asDoubleStream().toArray());

      int[] found = Hungarian.solve(costs);

      assertThat(found).doesNotHaveDuplicates();
      assertThat(IntStream.range(0, costs.length).mapToDouble(row -> costs[row][found[row]]).sum())
          .isEqualTo(least(costs, 0, 0));
    }
  }

  private static double least(double[][] costs, int row, int taken) {
    return row == costs.length
        ? 0
        : IntStream.range(0, costs[row].length)
            .filter(column -> (taken >> column & 1) == 0)
            .mapToDouble(column -> costs[row][column] + least(costs, row + 1, taken | 1 << column))
            .min()
            .orElseThrow();
  }
}
