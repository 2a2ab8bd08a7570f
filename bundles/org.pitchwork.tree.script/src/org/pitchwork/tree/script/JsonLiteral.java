package org.pitchwork.tree.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchwork.core.input.InputException;

/**
 * Reads a port's value of the form {@code json:...}, one level at a time: an array or object inside
 * it is given as such a literal again, for the type of that item to read.
 */
public final class JsonLiteral {
  private static final String PREFIX = "json:";
  private static final int DEEPEST = 64;
  private static final Pattern SCALAR =
      Pattern.compile("true|false|null|-?(0|[1-9]\\d*+)(\\.\\d++)?([eE][+-]?\\d++)?");

  private final String text;
  private int at = PREFIX.length();

  private JsonLiteral(String text) {
    this.text = text;
  }

  public static boolean isOne(String text) {
    return text.startsWith(PREFIX);
  }

  /**
   * Returns a List or a Map of texts, or the text of a single value. A null is {@code json:null}.
   *
   * @throws InputException if what follows the prefix is not JSON
   */
  public static Object read(String text) {
    var reader = new JsonLiteral(text);
    Object value = reader.value(0);
    reader.skipSpace();
    if (reader.at < text.length()) {
      throw reader.refuse("the end");
    }
    return value;
  }

  private Object value(int depth) {
    if (depth > DEEPEST) {
      throw new InputException("the JSON is nested deeper than the limit of " + DEEPEST);
    }
    if (accept('[')) {
      var items = new ArrayList<String>();
      each(']', () -> items.add(item(depth)));
      return items;
    }
    if (accept('{')) {
      var fields = new LinkedHashMap<String, String>();
      each('}', () -> field(fields, depth));
      return fields;
    }
    if (accept('"')) {
      return string();
    }
    Matcher scalar = SCALAR.matcher(text).region(at, text.length());
    if (!scalar.lookingAt()) {
      throw refuse("a value");
    }
    at = scalar.end();
    return scalar.group().equals("null") ? PREFIX + "null" : scalar.group();
  }

  private void each(char end, Runnable part) {
    if (!accept(end)) {
      do {
        part.run();
      } while (accept(','));
      expect(end);
    }
  }

  private void field(Map<String, String> fields, int depth) {
    expect('"');
    String name = string();
    expect(':');
    if (fields.put(name, item(depth)) != null) {
      throw new InputException("the JSON has '" + name + "' twice");
    }
  }

  private String item(int depth) {
    int start = at;
    if (value(depth + 1) instanceof String single) {
      return single;
    }
    return depth == 0 ? PREFIX + text.substring(start, at) : "";
  }

  private String string() {
    var read = new StringBuilder();
    while (at < text.length() && text.charAt(at) != '"') {
      char next = text.charAt(at++);
      read.append(next == '\\' ? escaped() : next);
    }
    expect('"');
    return read.toString();
  }

  private char escaped() {
    String rest = text.substring(at, Math.min(text.length(), at + 5));
    if (rest.matches("u\\p{XDigit}{4}")) {
      at += 5;
      return (char) Integer.parseInt(rest.substring(1), 16);
    }
    int known = rest.isEmpty() ? -1 : "\"\\/bfnrt".indexOf(rest.charAt(0));
    if (known < 0) {
      throw refuse("an escape such as \\n");
    }
    at++;
    return "\"\\/\b\f\n\r\t".charAt(known);
  }

  private void expect(char symbol) {
    if (!accept(symbol)) {
      throw refuse("'" + symbol + "'");
    }
  }

  private boolean accept(char symbol) {
    skipSpace();
    boolean present = at < text.length() && text.charAt(at) == symbol;
    at += present ? 1 : 0;
    return present;
  }

  private void skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private InputException refuse(String wanted) {
    return new InputException("bad JSON: expected " + wanted + " at character " + (at + 1));
  }
}
