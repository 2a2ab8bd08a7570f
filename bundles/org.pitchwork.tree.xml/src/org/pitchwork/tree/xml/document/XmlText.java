package org.pitchwork.tree.xml.document;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchwork.core.input.InputException;

/** Escapes text for XML, and back. */
public final class XmlText {
  private static final Pattern ENCODED =
      Pattern.compile("&(amp|lt|gt|quot|apos|#\\d{1,7}|#x\\p{XDigit}{1,6});|\\r\\n?");

  private XmlText() {}

  /** Escapes text for an element's content or an attribute in double quotes. */
  public static String escape(String text) {
    return escape(text, '"');
  }

  /** Leaves the other quote as it is, since scripts are full of them. */
  static String escape(String text, char quote) {
    var escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append(c == quote ? "&quot;" : "\"");
        case '\'' -> escaped.append(c == quote ? "&apos;" : "'");
        case '\n', '\r', '\t' -> escaped.append("&#").append((int) c).append(';');
        default -> escaped.append(requirePrintable(c));
      }
    }
    return escaped.toString();
  }

  /** Decodes the five entities and character references. Any other ampersand stands for itself. */
  static String unescape(String raw) {
    if (raw.indexOf('&') < 0 && raw.indexOf('\r') < 0) {
      return raw;
    }
    return ENCODED
        .matcher(raw)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(match.group(1) == null ? "\n" : entity(match.group(1))));
  }

  private static String entity(String name) {
    return switch (name) {
      case "amp" -> "&";
      case "lt" -> "<";
      case "gt" -> ">";
      case "quot" -> "\"";
      case "apos" -> "'";
      default -> {
        int code =
            name.startsWith("#x")
                ? Integer.parseInt(name.substring(2), 16)
                : Integer.parseInt(name.substring(1));
        yield Character.isValidCodePoint(code) ? Character.toString(code) : "&" + name + ";";
      }
    };
  }

  private static char requirePrintable(char c) {
    if (c < ' ') {
      throw new InputException("XML cannot hold the control character number " + (int) c);
    }
    return c;
  }
}
