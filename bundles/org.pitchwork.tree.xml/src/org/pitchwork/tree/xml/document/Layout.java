package org.pitchwork.tree.xml.document;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a document is indented and ends its lines, so that new text looks like the old. */
final class Layout {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\n|\r");
  private static final Pattern REST_OF_LINE =
      Pattern.compile("[ \t]*+(?:<!--(?:[^\r\n-]|-(?!->))*+-->[ \t]*+)?(?=[\r\n])");

  final String lineEnd;

  /** One level of indentation. */
  final String step;

  private final String text;

  Layout(XmlDocument document) {
    text = document.file().text();
    Matcher first = LINE_END.matcher(text);
    lineEnd = first.find() ? first.group() : "\n";
    step =
        document.elements().stream()
            .flatMap(element -> stepAt(element).stream())
            .findFirst()
            .orElse("  ");
  }

  /** Returns the blanks before an element, if nothing else precedes it on its line. */
  Optional<String> ownIndent(XmlElement element) {
    int start = element.start();
    while (start > 0 && isBlank(text.charAt(start - 1))) {
      start--;
    }
    return start == 0 || isLineEnd(text.charAt(start - 1))
        ? Optional.of(text.substring(start, element.start()))
        : Optional.empty();
  }

  /** Returns the indentation of an element's children, or nothing if they run on in one line. */
  Optional<String> childIndent(XmlElement parent) {
    if (parent.children().isEmpty()) {
      return ownIndent(parent).map(indent -> indent + step);
    }
    return parent.children().stream().flatMap(child -> ownIndent(child).stream()).findFirst();
  }

  /** Returns the end of the line if only blanks or a comment follow an offset, else the offset. */
  int pastRemark(int offset) {
    Matcher rest = REST_OF_LINE.matcher(text).region(offset, text.length());
    return rest.lookingAt() ? rest.end() : offset;
  }

  /** Returns where the line end before an offset starts, or the offset if there is none. */
  int beforeLineEnd(int offset) {
    if (text.startsWith("\r\n", offset - 2)) {
      return offset - 2;
    }
    return offset > 0 && isLineEnd(text.charAt(offset - 1)) ? offset - 1 : offset;
  }

  /**
   * Returns a stretch of a document with the indentation of its later lines exchanged. Lines that
   * start inside an attribute's value stay as they are.
   */
  static String reindent(
      XmlDocument document, int start, int end, String from, String to, String lineEnd) {
    String text = document.file().text();
    List<XmlAttribute> broken =
        document.elements().stream()
            .filter(element -> element.start() >= start && element.start() < end)
            .flatMap(element -> element.attributes().stream())
            .filter(attribute -> attribute.value().contains("\n"))
            .toList();
    var result = new StringBuilder();
    int copied = start;
    for (Matcher line = LINE_END.matcher(text).region(start, end); line.find(); ) {
      int at = line.end();
      result.append(text, copied, line.start()).append(lineEnd);
      copied = at;
      boolean inValue =
          broken.stream()
              .anyMatch(attribute -> attribute.valueStart() < at && at <= attribute.valueEnd());
      if (!inValue && at < end && !isLineEnd(text.charAt(at)) && text.startsWith(from, at)) {
        result.append(to);
        copied += from.length();
      }
    }
    return result.append(text, copied, end).toString();
  }

  private Optional<String> stepAt(XmlElement parent) {
    return ownIndent(parent)
        .flatMap(
            outer ->
                parent.children().stream()
                    .flatMap(child -> ownIndent(child).stream())
                    .filter(inner -> inner.length() > outer.length())
                    .map(inner -> inner.substring(outer.length()))
                    .findFirst());
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
