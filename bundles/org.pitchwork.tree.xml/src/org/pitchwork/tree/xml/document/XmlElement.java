package org.pitchwork.tree.xml.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One element of a document. It does not change once parsed; offsets are into the document's text.
 */
public final class XmlElement {
  private final String tag;
  private final int index;
  private final int line;
  private final int start;
  private final @Nullable XmlElement parent;
  private List<XmlAttribute> attributes = List.of();
  private List<XmlElement> children = List.of();
  private @Nullable StringBuilder text;
  private int contentStart;
  private int contentEnd;
  private int end;

  XmlElement(String tag, int index, int line, int start, @Nullable XmlElement parent) {
    this.tag = tag;
    this.index = index;
    this.line = line;
    this.start = start;
    this.parent = parent;
  }

  public String tag() {
    return tag;
  }

  /** Returns this element's position in {@link XmlDocument#elements}. */
  public int index() {
    return index;
  }

  /** Returns the line of the start tag, counted from 1. */
  public int line() {
    return line;
  }

  public Optional<XmlElement> parent() {
    return Optional.ofNullable(parent);
  }

  /** Returns the attributes in the order written. */
  public List<XmlAttribute> attributes() {
    return attributes;
  }

  public Optional<XmlAttribute> attribute(String name) {
    for (XmlAttribute attribute : attributes) {
      if (attribute.name().equals(name)) {
        return Optional.of(attribute);
      }
    }
    return Optional.empty();
  }

  public Optional<String> value(String attribute) {
    return attribute(attribute).map(XmlAttribute::value);
  }

  public List<XmlElement> children() {
    return Collections.unmodifiableList(children);
  }

  public List<XmlElement> children(String childTag) {
    return children.stream().filter(child -> child.tag.equals(childTag)).toList();
  }

  /** Returns the text directly inside, decoded and stripped. */
  public String text() {
    return text == null ? "" : text.toString().strip();
  }

  /** Returns the offset of the opening angle bracket. */
  public int start() {
    return start;
  }

  /** Returns the offset just past the element. */
  public int end() {
    return end;
  }

  /** Returns the offset just past the start tag. */
  int contentStart() {
    return contentStart;
  }

  /** Returns the offset of the end tag, or {@link #end} if there is none. */
  int contentEnd() {
    return contentEnd;
  }

  boolean isSelfClosing() {
    return contentStart == end;
  }

  void open(List<XmlAttribute> parsed, int afterTag) {
    attributes = List.copyOf(parsed);
    contentStart = afterTag;
  }

  void close(int beforeTag, int afterTag) {
    contentEnd = beforeTag;
    end = afterTag;
  }

  void add(XmlElement child) {
    if (children.isEmpty()) {
      children = new ArrayList<>(4);
    }
    children.add(child);
  }

  void addText(String more) {
    text = text == null ? new StringBuilder(more) : text.append(more);
  }

  @Override
  public String toString() {
    return "<" + tag + "> at line " + line;
  }
}
