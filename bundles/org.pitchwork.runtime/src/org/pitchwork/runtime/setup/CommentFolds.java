package org.pitchwork.runtime.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts one comment in the place of the middle of a long run of blank and comment lines, and takes
 * it out again. The time that tomlj needs is cubic in such a run.
 */
final class CommentFolds {
  /** The settings that are kept for another plugin must stay in sight. */
  private static final Pattern QUIET =
      Pattern.compile("[ \\t]*+(#(?! ?for \\S+ \\S+: ).*+)?", Pattern.DOTALL);

  private static final int LONGEST = 20;

  private final String mark = "# " + UUID.randomUUID() + " ";
  private final List<String> folded = new ArrayList<>();

  /** Folds a text whose lines end in a line feed. */
  String fold(String text) {
    var lines = new ArrayList<String>();
    int quiet = 0;
    for (String line : text.split("\n", -1)) {
      if (QUIET.matcher(line).matches()) {
        quiet++;
      } else {
        foldLast(lines, quiet);
        quiet = 0;
      }
      lines.add(line);
    }
    foldLast(lines, quiet);
    return String.join("\n", lines);
  }

  String unfold(String text) {
    return Pattern.compile("[ \\t]*+" + mark + "(\\d+)")
        .matcher(text)
        .replaceAll(fold -> Matcher.quoteReplacement(folded.get(Integer.parseInt(fold.group(1)))));
  }

  /** The run's ends stay, since they say to which key its comments belong. */
  private void foldLast(List<String> lines, int count) {
    if (count > LONGEST) {
      List<String> middle = lines.subList(lines.size() - count + 2, lines.size() - 2);
      folded.add(String.join("\n", middle));
      middle.clear();
      middle.add(mark + (folded.size() - 1));
    }
  }
}
