package org.pitchwork.tree.xml.document;

import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;

/**
 * Changes to one document, made together by {@link #apply}. Each touches only the text that it
 * must, and new lines take the file's indentation and line ends. Changes must not overlap. A bad
 * name or bad XML from the user is an {@link InputException}.
 */
public final class XmlEdit {
  private record Splice(int start, int end, String text) {}

  private final XmlDocument document;
  private final String text;
  private final Layout layout;
  private final CharsetEncoder encoder;
  private final List<Splice> splices = new ArrayList<>();
  private final Map<XmlElement, String> renamed = new HashMap<>();

  XmlEdit(XmlDocument document) {
    this.document = document;
    text = document.file().text();
    layout = new Layout(document);
    encoder = document.file().charset().newEncoder();
  }

  /** Changes a value in place, or adds the attribute after the others. */
  public XmlEdit set(XmlElement element, String name, String value) {
    Optional<XmlAttribute> present = element.attribute(name);
    if (present.isEmpty()) {
      int end = attributesEnd(element, element.attributes().size());
      return splice(end, end, " " + checked(name) + "=\"" + escape(value, '"') + "\"");
    }
    XmlAttribute old = present.get();
    return old.value().equals(value)
        ? this
        : splice(old.valueStart(), old.valueEnd(), escape(value, text.charAt(old.valueEnd())));
  }

  /** Removes an attribute, if the element has it. */
  public XmlEdit unset(XmlElement element, String name) {
    element
        .attribute(name)
        .ifPresent(
            old ->
                splice(
                    attributesEnd(element, element.attributes().indexOf(old)),
                    old.valueEnd() + 1,
                    ""));
    return this;
  }

  /** Renames an attribute, if the element has it. */
  public XmlEdit renameAttribute(XmlElement element, String name, String newName) {
    element
        .attribute(name)
        .ifPresent(old -> splice(old.start(), old.start() + name.length(), checked(newName)));
    return this;
  }

  /** Changes an element's tag. Call this before inserting into it. */
  public XmlEdit rename(XmlElement element, String tag) {
    renamed.put(element, checked(tag));
    int length = element.tag().length();
    splice(element.start() + 1, element.start() + 1 + length, tag);
    return element.isSelfClosing()
        ? this
        : splice(element.contentEnd() + 2, element.contentEnd() + 2 + length, tag);
  }

  /** Inserts XML, one element or several, so that it starts at a position among the children. */
  public XmlEdit insert(XmlElement parent, int position, String xml) {
    Optional<String> indent = layout.childIndent(parent);
    String added = newLine(indent) + fitted(xml, indent.orElse(""));
    String beforeEnd = indent.isPresent() ? newLine(layout.ownIndent(parent)) : "";
    if (parent.isSelfClosing()) {
      int from = attributesEnd(parent, parent.attributes().size());
      return splice(
          from,
          parent.end(),
          ">" + added + beforeEnd + "</" + renamed.getOrDefault(parent, parent.tag()) + ">");
    }
    int at =
        layout.pastRemark(
            position == 0 ? parent.contentStart() : parent.children().get(position - 1).end());
    return splice(
        at,
        at,
        added + (parent.children().isEmpty() && at == parent.contentEnd() ? beforeEnd : ""));
  }

  /** Removes an element, and its lines if it has them to itself. */
  public XmlEdit remove(XmlElement element) {
    Optional<String> indent = layout.ownIndent(element);
    int end = element.end();
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    if (indent.isPresent() && (text.startsWith("\n", end) || text.startsWith("\r", end))) {
      return splice(layout.beforeLineEnd(element.start() - indent.get().length()), end, "");
    }
    return splice(element.start(), indent.isPresent() ? end : element.end(), "");
  }

  public XmlEdit replace(XmlElement element, String xml) {
    return splice(
        element.start(), element.end(), fitted(xml, layout.ownIndent(element).orElse("")));
  }

  /**
   * Moves an element to a position among a parent's children, as they are counted before the move.
   */
  public XmlEdit move(XmlElement element, XmlElement parent, int position) {
    if (parent.start() >= element.start() && parent.end() <= element.end()) {
      throw new InputException("a node cannot be moved into itself");
    }
    int present = parent.children().indexOf(element);
    boolean stays = present >= 0 && (position == present || position == present + 1);
    return stays ? this : remove(element).insert(parent, position, document.copy(element));
  }

  /**
   * Puts an element inside a new one, given as an empty element such as {@code <Repeat
   * num_cycles="2"/>}.
   */
  public XmlEdit wrap(XmlElement element, String wrapperXml) {
    XmlDocument wrapper = XmlDocument.parse(TextFile.of("", wrapperXml));
    XmlElement outer = wrapper.root();
    String opening =
        wrapperXml.substring(outer.start(), attributesEnd(outer, outer.attributes().size())) + ">";
    Optional<String> indent = layout.ownIndent(element);
    Optional<String> deeper = indent.map(blanks -> blanks + layout.step);
    String inner =
        Layout.reindent(
            document,
            element.start(),
            element.end(),
            indent.orElse(""),
            deeper.orElse(""),
            layout.lineEnd);
    return splice(
        element.start(),
        element.end(),
        opening + newLine(deeper) + inner + newLine(indent) + "</" + outer.tag() + ">");
  }

  /** Returns the changed document. Elements of the old one do not belong to it. */
  public XmlDocument apply() {
    if (splices.isEmpty()) {
      return document;
    }
    var changed = new StringBuilder();
    int copied = 0;
    for (Splice splice :
        splices.stream()
            .sorted(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end))
            .toList()) {
      if (splice.start() < copied) {
        throw new IllegalStateException("two changes overlap at offset " + splice.start());
      }
      changed.append(text, copied, splice.start()).append(splice.text());
      copied = splice.end();
    }
    return XmlDocument.parse(
        document.file().withText(changed.append(text, copied, text.length()).toString()));
  }

  private XmlEdit splice(int start, int end, String replacement) {
    if (splices.size() > Parts.MOST) {
      throw new InputException("the changed file would have " + Parts.TOO_MANY);
    }
    splices.add(new Splice(start, end, replacement));
    return this;
  }

  /** Returns the offset just past the tag's name and its first attributes. */
  private static int attributesEnd(XmlElement element, int count) {
    return count == 0
        ? element.start() + 1 + element.tag().length()
        : element.attributes().get(count - 1).valueEnd() + 1;
  }

  private String newLine(Optional<String> indent) {
    return indent.map(blanks -> layout.lineEnd + blanks).orElse("");
  }

  private String fitted(String xml, String indent) {
    String inside = storable(xml.strip());
    XmlDocument parsed = XmlDocument.parse(TextFile.of("", "<x>" + inside + "</x>"));
    return Layout.reindent(parsed, 3, 3 + inside.length(), "", indent, layout.lineEnd);
  }

  private String escape(String value, char quote) {
    return storable(XmlText.escape(value, quote));
  }

  /** Writes what the file's encoding lacks as character references. */
  private String storable(String xml) {
    var stored = new StringBuilder();
    xml.codePoints()
        .forEach(
            code ->
                stored.append(
                    encoder.canEncode(Character.toString(code))
                        ? Character.toString(code)
                        : "&#" + code + ";"));
    return stored.toString();
  }

  private static String checked(String name) {
    if (!XmlParser.isName(name)) {
      throw new InputException(
          "'"
              + name
              + "' is not a name that XML allows; use letters, digits and '_', and start with a"
              + " letter");
    }
    return name;
  }
}
