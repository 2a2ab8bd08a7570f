package org.pitchwork.soccer.roles;

import java.util.Arrays;

/** Solves the assignment problem by shortest augmenting paths, in time rows² × columns. */
final class Hungarian {
  private static final int NONE = -1;

  private final double[][] costs;
  private final int columns;
  private final double[] rowPrice;
  private final double[] columnPrice;

  /** The row of each column. One extra column holds the row that is being added. */
  private final int[] rowOf;

  private Hungarian(double[][] costs, int columns) {
    this.costs = costs;
    this.columns = columns;
    rowPrice = new double[costs.length];
    columnPrice = new double[columns + 1];
    rowOf = new int[columns + 1];
    Arrays.fill(rowOf, NONE);
  }

  /**
   * Returns a column for each row, all different, with the least sum of costs.
   *
   * @param costs finite, by row and column, with no more rows than columns
   */
  static int[] solve(double[][] costs) {
    var problem = new Hungarian(costs, costs.length == 0 ? 0 : costs[0].length);
    for (int row = 0; row < costs.length; row++) {
      problem.add(row);
    }
    int[] columnOf = new int[costs.length];
    for (int column = 0; column < problem.columns; column++) {
      if (problem.rowOf[column] != NONE) {
        columnOf[problem.rowOf[column]] = column;
      }
    }
    return columnOf;
  }

  private void add(int newRow) {
    double[] slack = new double[columns];
    Arrays.fill(slack, Double.POSITIVE_INFINITY);
    int[] cameFrom = new int[columns];
    boolean[] visited = new boolean[columns + 1];
    int at = columns;
    rowOf[at] = newRow;
    while (rowOf[at] != NONE) {
      visited[at] = true;
      int next = NONE;
      for (int column = 0; column < columns; column++) {
        if (visited[column]) {
          continue;
        }
        double reduced = costs[rowOf[at]][column] - rowPrice[rowOf[at]] - columnPrice[column];
        if (reduced < slack[column]) {
          slack[column] = reduced;
          cameFrom[column] = at;
        }
        if (next == NONE || slack[column] < slack[next]) {
          next = column;
        }
      }
      reprice(visited, slack, slack[next]);
      at = next;
    }
    for (; at != columns; at = cameFrom[at]) {
      rowOf[at] = rowOf[cameFrom[at]];
    }
  }

  private void reprice(boolean[] visited, double[] slack, double by) {
    for (int column = 0; column <= columns; column++) {
      if (visited[column]) {
        rowPrice[rowOf[column]] += by;
        columnPrice[column] -= by;
      } else {
        slack[column] -= by;
      }
    }
  }
}
