package org.pitchwork.ui.tree.model.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The icons of nodes and statuses, as lines on a square of {@link #SIZE} points. */
public enum Glyph {
  TREE("7 1 7 7|2 13 2 7 12 7 12 13|7 7 7 13"),
  SEQUENCE("1 7 13 7|8 2 13 7 8 12"),
  FALLBACK("3 4 5 1 9 1 11 4 10 6 7 8 7 9|7 12 7 13"),
  PARALLEL("1 4 12 4|1 10 12 10|10 1 13 4 10 7 13 10 10 13"),
  CHOICE("1 7 5 7 9 2 13 2|5 7 9 12 13 12"),
  LOOP("2 7 2 3 12 3|10 1 12 3 10 5|12 7 12 11 2 11|4 9 2 11 4 13"),
  TIME("3 1 11 1 3 13 11 13 3 1"),
  DECORATOR("7 1 13 7 7 13 1 7 7 1"),
  SCRIPT("5 3 1 7 5 11|9 3 13 7 9 11"),
  ACTION("8 1 2 8 7 8 6 13 12 6 7 6 8 1"),
  CONDITION("1 7 4 3 10 3 13 7 10 11 4 11 1 7|7 6 7 8"),
  RUNNING("5 4 10 7 5 10 5 4"),
  SUCCESS("4 7 6 10 10 4"),
  FAILURE("4 4 10 10|10 4 4 10"),
  SKIPPED("4 7 10 7"),
  ALERT("7 3 7 8|7 10 7 11");

  public static final int SIZE = 14;

  private final String lines;

  Glyph(String lines) {
    this.lines = lines;
  }

  /** Returns SVG path data for a square of 24 units. */
  public String pathData() {
    var data = new StringBuilder();
    for (int[] line : at(0, 0)) {
      data.append('M');
      Arrays.stream(line).forEach(value -> data.append(1.5 * value + 1.5).append(' '));
    }
    return data.toString();
  }

  /** Returns each line's x and y in turn, for a square with that corner. */
  List<int[]> at(int x, int y) {
    return Arrays.stream(lines.split("\\|", -1))
        .map(line -> line.split(" ", -1))
        .map(
            values ->
                IntStream.range(0, values.length)
                    .map(i -> Integer.parseInt(values[i]) + (i % 2 == 0 ? x : y))
                    .toArray())
        .toList();
  }
}
