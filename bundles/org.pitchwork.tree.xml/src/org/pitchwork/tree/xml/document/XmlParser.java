package org.pitchwork.tree.xml.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;

/**
 * Indexes XML text in one pass. It is as lax as BehaviorTree.CPP's parser, and expands no entities.
 */
final class XmlParser {
  /** BehaviorTree.CPP's 256 levels of nodes, inside root and BehaviorTree. */
  private static final int DEEPEST = 258;

  private static final int MOST_ATTRIBUTES = 256;

  private static final Pattern OUTSIDE = Pattern.compile("\\b(ENTITY|SYSTEM|PUBLIC)\\b|\\[");

  private final String source;
  private final String text;
  private final List<XmlElement> elements = new ArrayList<>();
  private final Deque<XmlElement> open = new ArrayDeque<>();
  private final List<XmlAttribute> attributes = new ArrayList<>();
  private int at;
  private int line = 1;
  private int counted;
  private int parts;

  XmlParser(TextFile file) {
    source = file.source();
    text = file.text();
  }

  /** Returns the elements in document order. */
  List<XmlElement> parse() {
    for (skipSpace(); at < text.length(); skipSpace()) {
      if (text.charAt(at) != '<') {
        characters();
      } else if (text.startsWith("</", at)) {
        endTag();
      } else if (text.startsWith("<!", at) || text.startsWith("<?", at)) {
        markup();
      } else {
        startTag();
      }
    }
    if (!open.isEmpty()) {
      throw new InputException(
          source, open.peek().line(), "<" + open.peek().tag() + "> is never closed");
    }
    if (elements.isEmpty()) {
      throw fault(text.isBlank() ? "the file is empty" : "there is no XML element");
    }
    return elements;
  }

  private void characters() {
    if (open.isEmpty()) {
      throw fault(
          elements.isEmpty()
              ? "this is not XML: it should start with '<'"
              : "text after the last end tag");
    }
    int start = at;
    while (isSpace(text.charAt(start - 1))) {
      start--;
    }
    int next = text.indexOf('<', at);
    at = next < 0 ? text.length() : next;
    open.element().addText(XmlText.unescape(text.substring(start, at)));
  }

  private void markup() {
    if (text.startsWith("<!--", at)) {
      skipPast(4, "-->", "comment");
    } else if (text.startsWith("<?", at)) {
      skipPast(2, "?>", "declaration");
    } else if (text.startsWith("<![CDATA[", at) && !open.isEmpty()) {
      open.element().addText(skipPast(9, "]]>", "CDATA section"));
    } else {
      int first = line();
      if (OUTSIDE.matcher(skipPast(2, ">", "declaration")).find()) {
        throw new InputException(
            source,
            first,
            "entities and external document types are not supported; remove this declaration");
      }
    }
  }

  private String skipPast(int opening, String closing, String what) {
    int end = text.indexOf(closing, at + opening);
    if (end < 0) {
      throw fault("this " + what + " has no closing " + closing);
    }
    String inside = text.substring(at + opening, end);
    at = end + closing.length();
    return inside;
  }

  private void startTag() {
    if (open.isEmpty() && !elements.isEmpty()) {
      throw fault(
          "a second top-level element; everything belongs inside <" + elements.get(0).tag() + ">");
    }
    if (open.size() == DEEPEST) {
      throw fault("nested deeper than the limit of " + (DEEPEST - 2) + " nodes");
    }

    int first = line();
    int start = at++;
    XmlElement parent = open.peek();
    var element = new XmlElement(name("a tag after '<'"), elements.size(), first, start, parent);
    elements.add(element);
    if (parent != null) {
      parent.add(element);
    }
    attributes.clear();
    for (skipSpace(); !text.startsWith(">", at) && !text.startsWith("/>", at); skipSpace()) {
      attribute(element);
    }
    boolean selfClosing = text.charAt(at) == '/';
    at += selfClosing ? 2 : 1;
    element.open(attributes, at);
    parts += Parts.of(element);
    if (parts > Parts.MOST) {
      throw fault("the file has " + Parts.TOO_MANY);
    }
    if (selfClosing) {
      element.close(at, at);
    } else {
      open.push(element);
    }
  }

  private void attribute(XmlElement element) {
    int first = line();
    int start = at;
    if (!startsName()) {
      throw fault(
          "expected an attribute, '>' or '/>' in <"
              + element.tag()
              + "> but found "
              + found()
              + lostQuote());
    }
    String name = name("an attribute");
    skipSpace();
    if (!text.startsWith("=", at)) {
      throw fault("expected '=' after '" + name + "' but found " + found() + lostQuote());
    }
    at++;
    skipSpace();
    if (!text.startsWith("\"", at) && !text.startsWith("'", at)) {
      throw fault("the value of '" + name + "' needs straight quotes, but starts with " + found());
    }
    int valueStart = at + 1;
    String raw = skipPast(1, text.charAt(at) == '"' ? "\"" : "'", "value");
    for (XmlAttribute earlier : attributes) {
      if (earlier.name().equals(name)) {
        throw fault("<" + element.tag() + "> has '" + name + "' twice");
      }
    }
    if (attributes.size() == MOST_ATTRIBUTES) {
      throw fault("more than the limit of " + MOST_ATTRIBUTES + " attributes");
    }
    attributes.add(new XmlAttribute(name, XmlText.unescape(raw), first, start, valueStart, at - 1));
  }

  /** A value that swallowed the end of its tag is the usual cause of trouble further on. */
  private String lostQuote() {
    if (attributes.isEmpty()) {
      return "";
    }
    XmlAttribute last = attributes.get(attributes.size() - 1);
    boolean suspect = last.value().contains("/>") || last.value().endsWith("=");
    return suspect
        ? "; does '" + last.name() + "' at line " + last.line() + " lack its closing quote?"
        : "";
  }

  private void endTag() {
    int start = at;
    at += 2;
    String tag = name("a tag after '</'");
    XmlElement element = open.poll();
    if (element == null || !element.tag().equals(tag)) {
      throw fault(
          "</" + tag + "> " + (element == null ? "closes nothing" : "does not close " + element));
    }
    skipSpace();
    if (!text.startsWith(">", at)) {
      throw fault("expected '>' but found " + found());
    }
    element.close(start, ++at);
  }

  private String name(String wanted) {
    if (!startsName()) {
      throw fault("expected " + wanted + " but found " + found());
    }
    int start = at;
    while (at < text.length() && isNamePart(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean startsName() {
    return at < text.length() && isNameStart(text.charAt(at));
  }

  static boolean isName(String name) {
    return !name.isEmpty()
        && isNameStart(name.charAt(0))
        && name.chars().allMatch(c -> isNamePart((char) c));
  }

  private static boolean isNameStart(char c) {
    return Character.isLetter(c) || c == '_' || c == ':';
  }

  private static boolean isNamePart(char c) {
    return isNameStart(c) || Character.isDigit(c) || c == '-' || c == '.';
  }

  static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  private void skipSpace() {
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
  }

  private String found() {
    if (at >= text.length()) {
      return "the end of the file";
    }
    return text.charAt(at) == '\u00a0' ? "a no-break space" : "'" + text.charAt(at) + "'";
  }

  /** Returns the present line; each character is counted only once. */
  private int line() {
    for (; counted < at; counted++) {
      char c = text.charAt(counted);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", counted + 1))) {
        line++;
      }
    }
    return line;
  }

  private InputException fault(String message) {
    return new InputException(source, line(), message);
  }
}
