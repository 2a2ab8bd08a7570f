package org.pitchwork.ui.tree.model.diagram;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Places each parent over the middle of its children, and each branch as near to its neighbours as
 * their outlines allow. It works as if top-down; a sideways diagram is its mirror image.
 */
final class TidyLayout {
  /** The gap between levels, in whose second half the edges branch. */
  static final int LEVEL_GAP = 36;

  private static final int SIBLING_GAP = 12;

  /** How far a branch reaches to each side on each of its levels, from its root's middle. */
  private static final class Outline {
    int[] low = {};
    int[] high = {};

    /** Adds a branch at the high side, and returns where its root's middle comes. */
    int append(Outline next) {
      int shared = Math.min(low.length, next.low.length);
      int shift = shared == 0 ? 0 : Integer.MIN_VALUE;
      for (int level = 0; level < shared; level++) {
        shift = Math.max(shift, high[level] + SIBLING_GAP * (level == 0 ? 1 : 2) - next.low[level]);
      }
      if (next.low.length > low.length) {
        low = Arrays.copyOf(low, next.low.length);
        high = Arrays.copyOf(high, next.low.length);
      }
      for (int level = 0; level < next.low.length; level++) {
        low[level] = level < shared ? low[level] : next.low[level] + shift;
        high[level] = next.high[level] + shift;
      }
      return shift;
    }

    Outline under(int width, int middle) {
      var whole = new Outline();
      whole.low = new int[low.length + 1];
      whole.high = new int[low.length + 1];
      Arrays.setAll(whole.low, level -> level == 0 ? -width / 2 : low[level - 1] - middle);
      Arrays.setAll(whole.high, level -> level == 0 ? width - width / 2 : high[level - 1] - middle);
      return whole;
    }
  }

  private final Map<Item, Integer> offsets = new HashMap<>();
  private final int[] levelTops;
  private final boolean sideways;

  private TidyLayout(int[] levelTops, boolean sideways) {
    this.levelTops = levelTops;
    this.sideways = sideways;
  }

  /** Gives the items, of which the first is the root, their boxes; returns the bounds of all. */
  static Box arrange(List<Item> items, Ruler ruler, boolean sideways) {
    int levels = items.stream().mapToInt(Item::depth).max().orElse(0) + 1;
    int[] tops = new int[levels + 1];
    for (Item item : items) {
      item.box =
          new Box(0, 0, item.caption().width(ruler), item.caption().height()).flipped(sideways);
      tops[item.depth + 1] = Math.max(tops[item.depth + 1], item.box.height() + LEVEL_GAP);
    }
    Arrays.parallelPrefix(tops, Integer::sum);
    var layout = new TidyLayout(tops, sideways);
    Outline all = layout.outline(items.get(0));
    int low = Arrays.stream(all.low).min().orElse(0);
    layout.place(items.get(0), -low);
    int width = Arrays.stream(all.high).max().orElse(0) - low;
    return new Box(0, 0, width, tops[levels] - LEVEL_GAP / 2).flipped(sideways);
  }

  private Outline outline(Item item) {
    var below = new Outline();
    int last = 0;
    for (Item child : item.children) {
      last = below.append(outline(child));
      offsets.put(child, last);
    }
    int middle = last / 2;
    item.children.forEach(child -> offsets.merge(child, -middle, Integer::sum));
    return below.under(item.box.width(), middle);
  }

  private void place(Item item, int middle) {
    Box size = item.box;
    item.box =
        new Box(middle - size.width() / 2, levelTops[item.depth], size.width(), size.height())
            .flipped(sideways);
    item.children.forEach(child -> place(child, middle + offsets.getOrDefault(child, 0)));
  }
}
