package org.pitchwork.base.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pitchwork.core.input.InputException;
import org.pitchwork.geometry.Pose;

/** A header, and then lines of a word and its numbers. */
public final class Datagram {
  private static final String HEADER = "pitchwork-base 1";

  /** Nothing but a time or a range may be larger. */
  private static final double LARGEST = 1e6;

  /** One line of a datagram. */
  public record Line(String word, List<Double> numbers) {
    /** Returns a number that is finite and of a sane size, or throws an {@link InputException}. */
    public double at(int index) {
      if (index >= numbers.size()) {
        throw new InputException("'" + word + "' has too few numbers");
      }
      if (!(Math.abs(numbers.get(index)) <= LARGEST)) {
        throw new InputException(
            "number " + (index + 1) + " of '" + word + "' is beyond the limit of 1000000");
      }
      return numbers.get(index);
    }

    Pose poseAt(int index) {
      return Pose.of(at(index), at(index + 1), at(index + 2));
    }
  }

  private final StringBuilder text = new StringBuilder(HEADER).append('\n');

  public Datagram add(String word, double... numbers) {
    text.append(word);
    for (double number : numbers) {
      text.append(' ');
      if (number == (long) number) {
        text.append((long) number);
      } else {
        text.append(number);
      }
    }
    text.append('\n');
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  /** Splits a datagram, or throws an {@link InputException}. */
  public static List<Line> lines(String text) {
    List<String> rows = text.lines().map(String::strip).filter(row -> !row.isEmpty()).toList();
    if (rows.isEmpty() || !rows.get(0).equals(HEADER)) {
      throw new InputException("a datagram must start with the line '" + HEADER + "'");
    }
    var lines = new ArrayList<Line>();
    for (String row : rows.subList(1, rows.size())) {
      String[] words = row.split("\\s+", -1);
      var numbers = new ArrayList<Double>();
      for (int i = 1; i < words.length; i++) {
        numbers.add(number(words[i], lines.size() + 2));
      }
      lines.add(new Line(words[0], numbers));
    }
    return lines;
  }

  private static double number(String word, int line) {
    try {
      return switch (word.toLowerCase(Locale.ROOT)) {
        case "inf" -> Double.POSITIVE_INFINITY;
        case "-inf", "nan", "-nan" -> Double.NaN;
        default -> Double.parseDouble(word);
      };
    } catch (NumberFormatException e) {
      throw new InputException("line " + line + " has something that is not a number");
    }
  }
}
