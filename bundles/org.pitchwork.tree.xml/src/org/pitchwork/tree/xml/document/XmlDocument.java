package org.pitchwork.tree.xml.document;

import java.util.Collections;
import java.util.List;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;

/** A parsed file. Immutable, so an editor undoes a change by going back to the earlier document. */
public final class XmlDocument {
  private final TextFile file;
  private final List<XmlElement> elements;

  private XmlDocument(TextFile file, List<XmlElement> elements) {
    this.file = file;
    this.elements = elements;
  }

  /**
   * Parses a file.
   *
   * @throws InputException at the first place where it is not XML
   */
  public static XmlDocument parse(TextFile file) {
    return new XmlDocument(file, Collections.unmodifiableList(new XmlParser(file).parse()));
  }

  /** Returns the text and its encoding; {@link TextFile#toBytes} gives what to save. */
  public TextFile file() {
    return file;
  }

  public XmlElement root() {
    return elements.get(0);
  }

  /** Returns every element in document order. */
  public List<XmlElement> elements() {
    return elements;
  }

  /** Returns the blanks by which the file indents a child. */
  public String indentStep() {
    return new Layout(this).step;
  }

  /** Starts a set of changes. */
  public XmlEdit edit() {
    return new XmlEdit(this);
  }

  /** Returns an element as written, without its indentation, for a clipboard or another place. */
  public String copy(XmlElement element) {
    String indent = new Layout(this).ownIndent(element).orElse("");
    return Layout.reindent(this, element.start(), element.end(), indent, "", "\n");
  }
}
