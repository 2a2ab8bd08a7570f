package org.pitchwork.ui.tree.model.diagram;

import java.util.List;
import java.util.Optional;
import org.pitchwork.ui.tree.model.files.Nodes;

/** A place for new or moved nodes: a position among an item's children, as they are now. */
public record Slot(Item parent, int position) {
  private static final int REACH = 160;
  private static final int MARK = 4;

  /** Returns the place inside an item if it has room, and else the one after it. */
  public static Slot at(Item item) {
    int count = item.element().children().size();
    return count < item.mostChildren() || item.parent().isEmpty()
        ? new Slot(item, count)
        : beside(item, true);
  }

  /** Returns the place after or before an item; of an expanded subtree's root, beside its call. */
  public static Slot beside(Item item, boolean after) {
    if (item.parent().isEmpty()) {
      return new Slot(item, after ? item.element().children().size() : 0);
    }
    Item parent = item.parent().get();
    return parent.figure() == Figure.CALL
        ? beside(parent, after)
        : new Slot(parent, Nodes.position(item.element()) + (after ? 1 : 0));
  }

  /** Returns where something that is dropped at a point goes, unless that is far from all. */
  public static Optional<Slot> near(Diagram diagram, double x, double y) {
    boolean sideways = diagram.isSideways();
    double across = sideways ? y : x;
    double along = sideways ? x : y;
    return diagram
        .nearest(x, y)
        .filter(item -> item.box().distanceTo(x, y) < REACH || diagram.items().size() == 1)
        .map(
            item -> {
              Box box = item.box().flipped(sideways);
              boolean central = Math.abs(across - box.centreX()) < box.width() * 0.4;
              boolean hasRoom = item.element().children().size() < item.mostChildren();
              return hasRoom && (central || along > box.bottom())
                  ? at(item)
                  : beside(item, across > box.centreX());
            });
  }

  /** Returns a bar that shows the place. */
  public Box mark(Diagram diagram) {
    boolean sideways = diagram.isSideways();
    List<Item> children = parent.children();
    if (children.isEmpty()) {
      Box box = parent.box().flipped(sideways);
      return new Box(box.centreX() - MARK / 2, box.bottom(), MARK, TidyLayout.LEVEL_GAP)
          .flipped(sideways);
    }
    boolean last = position >= children.size();
    Box box = children.get(last ? children.size() - 1 : position).box().flipped(sideways);
    return new Box(last ? box.right() + MARK : box.x() - 2 * MARK, box.y(), MARK, box.height())
        .flipped(sideways);
  }
}
