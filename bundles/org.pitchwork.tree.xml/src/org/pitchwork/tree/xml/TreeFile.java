package org.pitchwork.tree.xml;

import java.util.Set;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.engine.Place;
import org.pitchwork.tree.xml.document.XmlAttribute;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlElement;

/** A parsed tree file, and where it came from. */
public record TreeFile(TreeSource source, XmlDocument document) {
  /** The root's attribute that gives the version of the format. */
  public static final String FORMAT = "BTCPP_format";

  private static final Set<String> EXPLICIT_TAGS =
      Set.of("Action", "Condition", "Control", "Decorator");

  /** Tells whether a node is written in the form {@code <Action ID="Drive"/>}. */
  public static boolean isExplicit(XmlElement node) {
    return EXPLICIT_TAGS.contains(node.tag());
  }

  /** Returns the id of a node's type, in whichever form the node is written. */
  public static String typeId(XmlElement node) {
    return isExplicit(node) ? node.value("ID").orElse("") : node.tag();
  }

  /**
   * Tells whether a node's attribute is a port, rather than its name, its ID or an underscored
   * extra.
   */
  public static boolean isPort(XmlAttribute attribute) {
    String name = attribute.name();
    return !name.equals("name") && !name.equals("ID") && !name.startsWith("_");
  }

  /** Reads a file, or throws an {@link InputException}. */
  public static TreeFile read(TreeSource source) {
    return new TreeFile(source, XmlDocument.parse(source.read()));
  }

  /** Returns the root element, or throws an {@link InputException} if this is some other XML. */
  public XmlElement root() {
    XmlElement root = document.root();
    if (!root.tag().equals("root")) {
      throw new InputException(
          source.name(),
          root.line(),
          "a tree file starts with <root BTCPP_format=\"4\">, not <" + root.tag() + ">");
    }
    return root;
  }

  public Place place(XmlElement element) {
    return new Place(document.file().source(), element.line(), element.index());
  }

  public Place place(XmlElement element, XmlAttribute attribute) {
    return place(element).atLine(attribute.line());
  }
}
