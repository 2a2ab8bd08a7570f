package org.pitchwork.core.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells a slip of the fingers from a name that means something else, such as another unit, axis or
 * number. To suggest such a name would turn an error into a wrong value that nothing reports.
 */
final class Meanings {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private static final Set<String> UNITS =
      Set.of(
          "s",
          "sec",
          "second",
          "ms",
          "msec",
          "millisec",
          "millisecond",
          "milli",
          "us",
          "usec",
          "microsecond",
          "ns",
          "nsec",
          "nanosecond",
          "min",
          "minute",
          "m",
          "mm",
          "cm",
          "km",
          "meter",
          "metre",
          "millimeter",
          "millimetre",
          "deg",
          "rad",
          "hz",
          "khz",
          "rpm",
          "rps",
          "mps");

  private static final List<String> NEGATIONS =
      List.of("un", "in", "no", "non", "not", "dis", "de", "a");

  private static final List<Set<String>> OPPOSITES =
      List.of(
          Set.of("input", "output"),
          Set.of("minimum", "maximum"),
          Set.of("upper", "lower"),
          Set.of("enable", "disable"),
          Set.of("enabled", "disabled"),
          Set.of("increase", "decrease"),
          Set.of("accel", "decel"),
          Set.of("acceleration", "deceleration"),
          Set.of("east", "west"),
          Set.of("fast", "last"),
          Set.of("our", "your"),
          Set.of("near", "rear"),
          Set.of("slow", "low"));

  private Meanings() {}

  /** Returns the lower-case letters of the words in which two names differ, for each of them. */
  static List<String> difference(String typed, String candidate) {
    List<String> first = words(typed);
    List<String> second = words(candidate);
    for (int end = 0; end < 2; end++) {
      while (!first.isEmpty() && !second.isEmpty() && first.get(0).equals(second.get(0))) {
        first.remove(0);
        second.remove(0);
      }
      Collections.reverse(first);
      Collections.reverse(second);
    }
    return List.of(String.join("", first), String.join("", second));
  }

  /** Tells whether two different words, however alike, are each meant as they stand. */
  static boolean differ(String a, String b) {
    return a.isEmpty()
        || b.isEmpty()
        || Math.max(a.length(), b.length()) <= 2
        || (!digits(a).isEmpty() && !digits(b).isEmpty() && !digits(a).equals(digits(b)))
        || (UNITS.contains(singular(a))
            && UNITS.contains(singular(b))
            && !singular(a).equals(singular(b)))
        || NEGATIONS.stream().anyMatch(not -> a.equals(not + b) || b.equals(not + a))
        || OPPOSITES.contains(Set.of(a, b));
  }

  private static List<String> words(String name) {
    return BETWEEN_WORDS
        .splitAsStream(name)
        .map(word -> word.toLowerCase(Locale.ROOT))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static String digits(String word) {
    return word.replaceAll("\\D", "");
  }

  private static String singular(String word) {
    return UNITS.contains(word) ? word : word.replaceFirst("s$", "");
  }
}
