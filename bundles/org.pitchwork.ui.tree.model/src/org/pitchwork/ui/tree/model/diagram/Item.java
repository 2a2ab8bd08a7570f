package org.pitchwork.ui.tree.model.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Spot;
import org.pitchwork.ui.tree.model.files.Switching;

/** One node in a diagram. It does not change once the diagram is made. */
public final class Item {
  final List<Item> children = new ArrayList<>(0);
  final int depth;
  Box box = new Box(0, 0, 0, 0);

  /** The number of nodes that its fold hides. */
  int hidden;

  private final Spot spot;
  private final XmlElement element;
  private final @Nullable Item parent;
  private final Optional<NodeType> type;
  private final Figure figure;
  private final Caption caption;
  private final boolean off;

  Item(Spot spot, XmlElement element, @Nullable Item parent, Optional<NodeType> type) {
    this.spot = spot;
    this.element = element;
    this.parent = parent;
    this.type = type;
    depth = parent == null ? 0 : parent.depth + 1;
    figure = Figure.of(element, type);
    caption = Caption.of(element);
    off = Switching.isOff(element) || (parent != null && parent.off);
  }

  public Spot spot() {
    return spot;
  }

  public NodeRef node() {
    return spot.node();
  }

  public OpenFile file() {
    return node().file();
  }

  public XmlElement element() {
    return element;
  }

  public Optional<NodeType> type() {
    return type;
  }

  public Optional<Item> parent() {
    return Optional.ofNullable(parent);
  }

  /** Returns the children that are shown; of an expanded SubTree, the root of its tree. */
  public List<Item> children() {
    return children;
  }

  public int depth() {
    return depth;
  }

  public Box box() {
    return box;
  }

  public Figure figure() {
    return figure;
  }

  public Glyph glyph() {
    return figure.glyph(Nodes.subject(element));
  }

  Caption caption() {
    return caption;
  }

  /** Tells whether it or an ancestor is disabled. */
  public boolean isOff() {
    return off;
  }

  public boolean isFolded() {
    return hidden > 0;
  }

  /** Tells whether it has anything to show or hide. */
  public boolean canFold() {
    return parent != null && (isFolded() || !children.isEmpty());
  }

  /** Returns how many children its element may have. */
  public int mostChildren() {
    return switch (figure) {
      case TREE -> 1;
      case CALL -> 0;
      default ->
          type.map(NodeType::mostChildren)
              .orElse(
                  element.children().isEmpty()
                          && figure != Figure.CONTROL
                          && figure != Figure.DECORATOR
                      ? 0
                      : Integer.MAX_VALUE);
    };
  }

  /** Tells whether it is another item, or lies below it. */
  public boolean isWithin(Item other) {
    return equals(other) || (parent != null && parent.isWithin(other));
  }

  @Override
  public String toString() {
    return caption.title();
  }
}
