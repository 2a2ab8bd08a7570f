package org.pitchwork.match.plot;

import java.util.Locale;

/** Builds SVG or HTML in which text stays text. */
public final class Markup {
  private final StringBuilder text = new StringBuilder();

  /**
   * Adds a line from a template of ours with a {@code %s} for each value. Doubles are rounded to
   * three places, other markup goes in as it is, and all else is escaped.
   */
  public Markup add(String template, Object... values) {
    String[] parts = template.split("%s", -1);
    if (parts.length != values.length + 1) {
      throw new IllegalArgumentException(values.length + " values do not fit " + template);
    }
    for (int i = 0; i < values.length; i++) {
      text.append(parts[i]).append(show(values[i]));
    }
    text.append(parts[values.length]).append('\n');
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private static String show(Object value) {
    if (value instanceof Double number) {
      return String.format(Locale.ROOT, "%.3f", number).replaceFirst("\\.?0+$", "");
    }
    if (value instanceof Markup) {
      return value.toString();
    }
    return value
        .toString()
        .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
