package org.pitchwork.ui.tree.model.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.pitchwork.tree.Status;

/** Paints what is in view of a diagram, with no more detail than can be seen. */
public final class Painter {
  /** Below this zoom nodes are plain blocks. */
  public static final double LEGIBLE = 0.4;

  private static final int MARGIN = 16;

  private final Diagram diagram;
  private final Surface surface;
  private final boolean dark;
  private final Function<Item, Badges> badges;

  public Painter(Diagram diagram, Surface surface, boolean dark, Function<Item, Badges> badges) {
    this.diagram = diagram;
    this.surface = surface;
    this.dark = dark;
    this.badges = badges;
  }

  /** Paints the part in {@code view}, of which a point will take {@code zoom} pixels. */
  public void paint(Box view, double zoom) {
    Box reach = view.grown(MARGIN);
    int pixel = (int) Math.ceil(zoom < LEGIBLE ? 1 / zoom : 0.7 / zoom);
    List<Item> shown = inView(reach, pixel);
    for (Item item : diagram.items()) {
      edges(item, reach, pixel);
    }
    var nodes = new NodePainter(diagram, surface, dark);
    for (Item item : shown) {
      if (zoom >= 0.15) {
        stub(item, badges.apply(item).status(), pixel);
      }
    }
    for (Item item : shown) {
      if (zoom < LEGIBLE) {
        nodes.block(item, badges.apply(item), pixel);
      } else {
        nodes.paint(item, badges.apply(item));
      }
    }
  }

  /** Leaves out items that would fall on the pixels of the one before. */
  private List<Item> inView(Box reach, int pixel) {
    var shown = new ArrayList<Item>();
    int[] painted = new int[1024];
    Arrays.fill(painted, Integer.MIN_VALUE);
    for (Item item : diagram.items()) {
      if (item.box.meets(reach)) {
        int start = item.box.flipped(diagram.isSideways()).x();
        if (start >= painted[item.depth] || !badges.apply(item).equals(Badges.NONE)) {
          painted[item.depth] = start + 3 * pixel;
          shown.add(item);
        }
      }
    }
    return shown;
  }

  /** Paints the stem of a parent and the bar from which its children hang. */
  private void edges(Item item, Box reach, int pixel) {
    if (item.children.isEmpty()) {
      return;
    }
    boolean sideways = diagram.isSideways();
    Box view = reach.flipped(sideways);
    Box from = item.box.flipped(sideways);
    Box first = item.children.get(0).box.flipped(sideways);
    int fork = fork(first);
    int low = Math.max(view.x(), first.centreX());
    int high =
        Math.min(
            view.right(),
            item.children.get(item.children.size() - 1).box.flipped(sideways).centreX());
    if (low > high || fork < view.y() || from.bottom() > view.bottom()) {
      return;
    }
    int edge = Ink.EDGE.rgb(dark);
    surface.bar(new Box(low, fork, high - low + pixel, pixel).flipped(sideways), edge);
    surface.bar(
        new Box(from.centreX(), from.bottom(), pixel, fork - from.bottom()).flipped(sideways),
        edge);
  }

  /** Paints the edge into an item; if that runs, all the way from its parent. */
  private void stub(Item item, Status status, int pixel) {
    if (item.parent().isEmpty()) {
      return;
    }
    boolean sideways = diagram.isSideways();
    Box to = item.box.flipped(sideways);
    int fork = fork(to);
    boolean runs = status == Status.RUNNING;
    int width = runs ? 2 * pixel : pixel;
    int ink = (runs ? Ink.RUNNING : Ink.EDGE).rgb(dark);
    surface.bar(new Box(to.centreX(), fork, width, to.y() - fork).flipped(sideways), ink);
    if (runs) {
      Box from = item.parent().get().box.flipped(sideways);
      int span = Math.abs(to.centreX() - from.centreX()) + width;
      surface.bar(
          new Box(Math.min(to.centreX(), from.centreX()), fork, span, width).flipped(sideways),
          ink);
      surface.bar(
          new Box(from.centreX(), from.bottom(), width, fork - from.bottom()).flipped(sideways),
          ink);
    }
  }

  private static int fork(Box child) {
    return child.y() - TidyLayout.LEVEL_GAP / 2 + 3;
  }
}
