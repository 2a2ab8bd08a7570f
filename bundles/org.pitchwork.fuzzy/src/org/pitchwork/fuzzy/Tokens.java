package org.pitchwork.fuzzy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.core.input.TextFile;

/** Reads FCL a token at a time. Case does not matter, as in all of IEC 61131. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<number>[+-]?(?:\\d++(?:\\.\\d++|\\.(?!\\.))?|\\.\\d++)(?:[eE][+-]?\\d++)?|[+-]?(?i:inf|nan)\\b)|(?<word>[\\p{L}_][\\p{L}\\p{N}_]*+)|:=|\\.\\.|(?s:.)");

  /** The product of two such numbers is still finite. */
  static final double LARGEST = 1e100;

  /** jFuzzyLogic's names for our operators and methods. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "PROBOR", "ASUM", "SUM", "NSUM", "EINSTEIN", "ESUM", "HAMACHER", "HPROD", "COGF", "COGS");

  private final TextFile file;
  private final String text;
  private final Matcher matcher;
  private String token = "";
  private int start;
  private int line = 1;
  private int previousEnd;
  private int previousLine = 1;
  private boolean fuzzylite;

  Tokens(TextFile file) {
    this.file = file;
    text = file.text();
    matcher = TOKEN.matcher(text);
    take();
  }

  /** Finds a name; an exact match wins over one that differs in case. Gives -1 for none. */
  static int indexOf(List<String> names, String name) {
    int index = names.indexOf(name);
    for (int i = 0; index < 0 && i < names.size(); i++) {
      index = names.get(i).equalsIgnoreCase(name) ? i : -1;
    }
    return index;
  }

  /** Returns the present token, which is empty at the end, and moves on. */
  String take() {
    String taken = token;
    previousEnd = start + token.length();
    previousLine = line;
    moveTo(previousEnd);
    while (skipSpaceOrComment()) {
      token = "";
    }
    token = matcher.region(start, text.length()).lookingAt() ? matcher.group() : "";
    return taken;
  }

  boolean at(String... choices) {
    return indexOf(List.of(choices), token) >= 0;
  }

  boolean atNumber() {
    return !token.isEmpty() && matcher.start("number") >= 0;
  }

  boolean atWord() {
    return !token.isEmpty() && matcher.start("word") >= 0;
  }

  boolean accept(String... choices) {
    boolean present = at(choices);
    if (present) {
      take();
    }
    return present;
  }

  /** Takes a plus or minus, even from the front of a number, and gives 1, -1, or 0 for neither. */
  int sign() {
    if (!token.startsWith("+") && !token.startsWith("-")) {
      return 0;
    }
    token = token.substring(0, 1);
    return take().equals("-") ? -1 : 1;
  }

  /** Notes something that fuzzylite writes and jFuzzyLogic cannot read. */
  void noteFuzzylite() {
    fuzzylite = true;
  }

  /** Tells whose the present word is, given the only spelling in which fuzzylite reads it. */
  Dialect dialect(String spelling) {
    return !token.equals(spelling)
        ? Dialect.JFUZZYLOGIC
        : fuzzylite ? Dialect.FUZZYLITE : Dialect.EITHER;
  }

  /** Takes one of some keywords or symbols, and returns it as spelt among the choices. */
  String expect(String... choices) {
    return expect(true, choices);
  }

  private String expect(boolean suggests, String... choices) {
    int index = indexOf(List.of(choices), token);
    if (index < 0) {
      String hint =
          suggests && atWord()
              ? NearMatch.closest(token, List.of(choices))
                  .map(meant -> "; did you mean " + meant + "?")
                  .orElse("")
              : "";
      boolean missing = choices[0].equals(";");
      throw fault(
          missing ? previousLine : line,
          "expected "
              + (choices.length == 1
                  ? "'" + choices[0] + "'"
                  : "one of " + String.join(", ", choices))
              + " but found "
              + found()
              + hint);
    }
    take();
    return choices[index];
  }

  /** Takes an operator or method. None is suggested, since LOM is not LM, nor HSUM NSUM. */
  <E extends Enum<E>> E choose(List<E> choices) {
    List<String> names = choices.stream().map(Enum::name).toList();
    int same = names.indexOf(SYNONYMS.getOrDefault(token.toUpperCase(Locale.ROOT), ""));
    if (same >= 0) {
      take();
      return choices.get(same);
    }
    return choices.get(names.indexOf(expect(false, names.toArray(String[]::new))));
  }

  /** Takes one of some names, and returns its position. */
  int name(List<String> names, String what) {
    int index = indexOf(names, token);
    if (index < 0) {
      throw fault(found() + " is no " + what + NearMatch.hint(token, names));
    }
    take();
    return index;
  }

  String word(String what) {
    if (!atWord()) {
      throw fault("expected " + what + " but found " + found());
    }
    return take();
  }

  /** Takes a number, which may be inf or nan. */
  double anyNumber() {
    if (!atNumber()) {
      throw fault("expected a number but found " + found());
    }
    String written = take();
    if (written.matches("(?i).?inf")) {
      return written.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return written.matches("(?i).?nan") ? Double.NaN : Double.parseDouble(written);
  }

  double number() {
    return bounded(anyNumber());
  }

  /** Takes a number, or inf for a range that is open at that end. */
  double rangeEnd() {
    double number = anyNumber();
    return Double.isInfinite(number) ? number : bounded(number);
  }

  private double bounded(double number) {
    if (!(Math.abs(number) <= LARGEST)) {
      throw fault(previousLine, "expected a number up to " + LARGEST + " but found " + number);
    }
    return number;
  }

  double degree() {
    double degree = number();
    if (degree < 0 || degree > 1) {
      throw fault(previousLine, "a degree is from 0 to 1, unlike " + degree);
    }
    return degree;
  }

  int line() {
    return line;
  }

  int offset() {
    return start;
  }

  /** Returns the text from an offset to the end of the last token taken. */
  String since(int offset) {
    return text.substring(offset, previousEnd);
  }

  InputException fault(String message) {
    return fault(line, message);
  }

  InputException fault(int atLine, String message) {
    return new InputException(file.source(), atLine, message);
  }

  private String found() {
    return token.isEmpty() ? "the end of the file" : "'" + token + "'";
  }

  private boolean skipSpaceOrComment() {
    int end = start;
    if (text.startsWith("(*", start) || text.startsWith("/*", start)) {
      end = text.indexOf(text.charAt(start) == '(' ? "*)" : "*/", start + 2) + 2;
      if (end < 2) {
        throw fault("this comment is never closed");
      }
    } else if (text.startsWith("//", start)) {
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
    } else if (end < text.length()
        && (Character.isWhitespace(text.charAt(end)) || Character.isSpaceChar(text.charAt(end)))) {
      end++;
    }
    boolean skipped = end > start;
    moveTo(end);
    return skipped;
  }

  private void moveTo(int offset) {
    for (; start < offset; start++) {
      if (text.charAt(start) == '\n'
          || (text.charAt(start) == '\r' && !text.startsWith("\n", start + 1))) {
        line++;
      }
    }
  }
}
