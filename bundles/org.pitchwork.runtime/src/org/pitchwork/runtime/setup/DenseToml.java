package org.pitchwork.runtime.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;

/**
 * TOML text without its blank lines and lines of comment. The time that tomlj 2.2 takes grows with
 * the cube of such lines in a row, so a long block that is commented out would stall it.
 */
final class DenseToml {
  private static final Pattern EMPTY = Pattern.compile("[ \\t]*+(#.*+)?", Pattern.DOTALL);
  private static final Pattern LINE_IN_MESSAGE = Pattern.compile("(?<=line )\\d{1,6}(?=, column)");

  /** These two bound what tomlj spends on recovering from errors, in time and memory. */
  private static final int MOST_LINES = 10_000;

  private static final int MOST_WORDLESS_IN_A_ROW = 200;
  private static final Pattern WORD = Pattern.compile("[^#\\w]*+\\w");

  private final StringBuilder text = new StringBuilder();
  private final List<Integer> originalLines = new ArrayList<>();

  /** The quotes that end the string which is open, if one is. */
  private String closing = "";

  /** Throws an {@link InputException} if too many lines are left. */
  DenseToml(TextFile original) {
    int number = 0;
    int wordless = 0;
    for (String line : original.text().lines().toList()) {
      number++;
      if (!closing.isEmpty() || !EMPTY.matcher(line).matches()) {
        text.append(line).append('\n');
        originalLines.add(number);
        followStrings(line);
        wordless = WORD.matcher(line).lookingAt() ? 0 : wordless + 1;
      }
      if (originalLines.size() > MOST_LINES || wordless > MOST_WORDLESS_IN_A_ROW) {
        throw new InputException(
            original.source(),
            number,
            "past the limit of "
                + MOST_LINES
                + " lines with content, "
                + MOST_WORDLESS_IN_A_ROW
                + " of them in a row without a word or number");
      }
    }
  }

  String text() {
    return text.toString();
  }

  /** Returns where a line of {@link #text} was. The end of the text counts as its last line. */
  int originalLine(int line) {
    return originalLines.get(Math.min(line, originalLines.size()) - 1);
  }

  /** Puts right the lines that a message of tomlj names. */
  String withOriginalLines(String message) {
    return LINE_IN_MESSAGE
        .matcher(message)
        .replaceAll(
            line -> Integer.toString(originalLine(Math.max(1, Integer.parseInt(line.group())))));
  }

  /** Within a string of several lines, a blank line or a '#' is content. */
  private void followStrings(String line) {
    int at = 0;
    while (at < line.length() && (!closing.isEmpty() || line.charAt(at) != '#')) {
      char c = line.charAt(at);
      if (closing.isEmpty() && (c == '"' || c == '\'')) {
        String three = String.valueOf(c).repeat(3);
        closing = line.startsWith(three, at) ? three : String.valueOf(c);
        at += closing.length();
      } else if (!closing.isEmpty() && line.startsWith(closing, at) && !endsLater(line, at)) {
        at += closing.length();
        closing = "";
      } else {
        at += c == '\\' && closing.startsWith("\"") ? 2 : 1;
      }
    }
    closing = closing.length() == 1 ? "" : closing;
  }

  /** Such a string may end in quotes of its own, before the three that close it. */
  private boolean endsLater(String line, int at) {
    return closing.length() == 3 && line.startsWith(closing, at + 1);
  }
}
