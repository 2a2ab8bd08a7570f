package org.pitchwork.ui.tree.model.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.ui.tree.model.files.Focus;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.Spot;
import org.pitchwork.ui.tree.model.files.TreeProject;

/** One tree, laid out. Its first item stands for the BehaviorTree element. */
public final class Diagram {
  public static final Diagram EMPTY = new Diagram(false);

  /** Past these, further subtrees stay folded. */
  private static final int MOST_ITEMS = 200_000;

  private static final int DEEPEST = 512;
  private static final int HANDLE = 7;

  private final List<Item> items = new ArrayList<>();
  private final Map<Spot, Item> bySpot = new HashMap<>();
  private final boolean sideways;
  private Box bounds = new Box(0, 0, 1, 1);

  private Diagram(boolean sideways) {
    this.sideways = sideways;
  }

  /** Lays out the tree in focus, from left to right if {@code sideways} and else from the top. */
  public static Diagram of(
      Focus focus, TreeProject project, Folds folds, Ruler ruler, boolean sideways) {
    var diagram = new Diagram(sideways);
    focus
        .tree()
        .element()
        .ifPresent(
            tree -> {
              diagram.add(new Spot(focus.trail(), focus.tree()), tree, null, project, folds);
              diagram.bounds = TidyLayout.arrange(diagram.items, ruler, sideways);
            });
    return diagram;
  }

  /** Returns the items, parents first. */
  public List<Item> items() {
    return Collections.unmodifiableList(items);
  }

  public Optional<Item> root() {
    return items.stream().findFirst();
  }

  public Box bounds() {
    return bounds;
  }

  public boolean isSideways() {
    return sideways;
  }

  public Optional<Item> find(Spot spot) {
    return Optional.ofNullable(bySpot.get(spot));
  }

  public Optional<Item> at(double x, double y) {
    return nearest(x, y).filter(item -> item.box.distanceTo(x, y) == 0);
  }

  public Optional<Item> nearest(double x, double y) {
    return items.stream().min(Comparator.comparingDouble(item -> item.box.distanceTo(x, y)));
  }

  /** Returns the item whose fold handle is at a point. */
  public Optional<Item> handleAt(double x, double y) {
    return nearest(x, y).filter(item -> item.canFold() && handle(item).distanceTo(x, y) <= 1);
  }

  /** Returns the square on an item's far side that folds and unfolds it. */
  public Box handle(Item item) {
    Box box = item.box.flipped(sideways);
    return new Box(box.centreX(), box.bottom() + HANDLE - 2, 0, 0).grown(HANDLE).flipped(sideways);
  }

  /** Returns the next or the previous item of the same depth. */
  public Optional<Item> beside(Item item, boolean next) {
    List<Item> level = items.stream().filter(other -> other.depth == item.depth).toList();
    int index = level.indexOf(item) + (next ? 1 : -1);
    return index < 0 || index >= level.size() ? Optional.empty() : Optional.of(level.get(index));
  }

  private void add(
      Spot spot, XmlElement element, @Nullable Item parent, TreeProject project, Folds folds) {
    var item = new Item(spot, element, parent, project.typeOf(element));
    items.add(item);
    bySpot.put(spot, item);
    if (parent != null) {
      parent.children.add(item);
    }
    Optional<NodeRef> called =
        project.called(element).filter(unused -> element.children().isEmpty());
    NodeRef holder = called.orElse(spot.node());
    XmlElement inside = called.flatMap(NodeRef::element).orElse(element);
    if (inside.children().isEmpty()) {
      return;
    }
    boolean barred =
        called.isPresent()
            && (items.size() > MOST_ITEMS
                || item.depth > DEEPEST
                || spot.calls().contains(spot.node()));
    if (barred || !folds.isOpen(spot.node(), called.isEmpty())) {
      item.hidden = Nodes.size(inside) - 1;
      return;
    }
    List<NodeRef> calls =
        called.isEmpty()
            ? spot.calls()
            : Stream.concat(spot.calls().stream(), Stream.of(spot.node())).toList();
    for (XmlElement child : inside.children()) {
      add(new Spot(calls, holder.file().ref(child)), child, item, project, folds);
    }
  }
}
