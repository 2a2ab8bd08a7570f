package org.pitchwork.tree.xml.document;

/**
 * The measure of a tree's size. It follows the memory that loading takes, so that one limit holds
 * for many nodes, many ports and long scripts alike.
 */
public final class Parts {
  /** The limit for a file, for a file with its includes, and for a tree with its subtrees. */
  public static final int MOST = 500_000;

  /** The end of a message. */
  public static final String TOO_MANY =
      "more than the limit of " + MOST + " parts (nodes, ports, and 8 characters of a value each)";

  private Parts() {}

  /** Returns what a value adds to the one part that its attribute is. */
  public static int inValue(String value) {
    return value.length() / 8;
  }

  /** Returns the parts of an element without its children. */
  public static int of(XmlElement element) {
    int parts = 1;
    for (XmlAttribute attribute : element.attributes()) {
      parts += 1 + inValue(attribute.value());
    }
    return parts;
  }
}
