package org.pitchwork.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Damages an input in a few places. It works on Latin-1 strings, in which a byte is a character.
 */
final class Mutator {
  private static final int LONGEST = 1 << 20;
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?");
  private static final Pattern WORD = Pattern.compile("[A-Za-z_][\\w-]*+");
  private static final Pattern QUOTED = Pattern.compile("(?<==\"|= \"|: \"|:\")[^\"]*+");
  private static final Pattern LINE = Pattern.compile("[^\n]++\n?");
  private static final Pattern BRACKET = Pattern.compile("[(\\[{]|<\\w++>|\\b\\w++\\.");
  private static final List<Pattern> PARTS = List.of(WORD, WORD, QUOTED, LINE, LINE);

  private static final List<String> NUMBERS =
      List.of(
          ("0 -0.0 1 -1 2 0.5 255 256 65536 1000000 2147483647 -2147483648 4294967296"
                  + " 9223372036854775807 99999999999999999999 1e9 -1e9 1e-9 1e100 1e200 1e308"
                  + " -1e308 1e-320 1e999 1e999999999 nan NaN inf -inf Infinity 1,5 0x7f")
              .split(" "));

  /** Counts, lengths and floats at their edges, in both byte orders, and odd characters. */
  private static final List<String> BYTES =
      List.of(
          "\0",
          "\377",
          "\200",
          "\r",
          "\0\0\0\0",
          "\377\377\377\377",
          "\177\377\377\377",
          "\377\377\377\177",
          "\177\200\0\0",
          "\0\0\200\177",
          "\304\260",
          "\360\237\244\226");

  private final Random random;

  Mutator(Random random) {
    this.random = random;
  }

  /** Returns a damaged copy of the input, which may hold parts of the donor. */
  byte[] mutate(byte[] input, byte[] donor) {
    String text = new String(input, ISO_8859_1);
    String other = new String(donor, ISO_8859_1);
    do {
      text = changeOnce(text, other);
    } while (random.nextInt(5) < 2 && text.length() < LONGEST / 16);
    return text.substring(0, Math.min(text.length(), LONGEST)).getBytes(ISO_8859_1);
  }

  private String changeOnce(String text, String donor) {
    Pattern part = pick(PARTS);
    Span few = anySpan(text, 1 + random.nextInt(16));
    return switch (random.nextInt(16)) {
      case 0 -> anySpan(text, 1).replace(String.valueOf((char) random.nextInt(256)));
      case 1 -> {
        String edge = pick(BYTES);
        yield anySpan(text, edge.length()).replace(edge);
      }
      case 2 -> few.replace("");
      case 3 -> few.replace(anySpan(donor, random.nextInt(64)).content());
      case 4 -> text.substring(0, few.start());
      case 5 -> repeat(pick(List.of(few, match(text, part), match(text, BRACKET))));
      case 6 -> match(text, part).replace("");
      case 7 -> match(text, LINE).append(match(donor, LINE).content());
      case 8, 9, 10 -> match(text, part).replace(match(donor, part).content());
      case 11 -> match(text, NUMBER).replace(match(donor, NUMBER).content());
      default -> match(text, NUMBER).replace(pick(NUMBERS));
    };
  }

  /** Mostly a few times, and now and then often enough to show deep recursion and slow loops. */
  private String repeat(Span span) {
    int times = 2 << random.nextInt(random.nextInt(4) == 0 ? 18 : 4);
    int fitting = LONGEST / Math.max(1, span.content().length());
    return span.append(span.content().repeat(Math.min(times, fitting)));
  }

  private Span anySpan(String text, int length) {
    int start = random.nextInt(text.length() + 1);
    return new Span(text, start, Math.min(text.length(), start + length));
  }

  private Span match(String text, Pattern pattern) {
    List<MatchResult> matches = pattern.matcher(text).results().limit(2000).toList();
    if (matches.isEmpty()) {
      return anySpan(text, 1);
    }
    MatchResult match = pick(matches);
    return new Span(text, match.start(), match.end());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private record Span(String text, int start, int end) {
    String content() {
      return text.substring(start, end);
    }

    String replace(String replacement) {
      return text.substring(0, start) + replacement + text.substring(end);
    }

    String append(String more) {
      return replace(content() + more);
    }
  }
}
