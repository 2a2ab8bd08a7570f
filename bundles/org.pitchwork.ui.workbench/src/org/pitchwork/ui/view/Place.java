package org.pitchwork.ui.view;

/**
 * Where a view opens.
 *
 * @param rank the tabs of a region are in rising order of this
 */
public record Place(Perspective perspective, Region region, int rank) {
  /** The pages of the window. Later releases may add pages. */
  public enum Perspective {
    MATCH,
    TREES,
    HARDWARE
  }

  /** Three columns of two stacks each. A stack without views takes no room. */
  public enum Region {
    LEFT,
    LEFT_BELOW,
    CENTRE,
    BELOW,
    RIGHT,
    RIGHT_BELOW
  }
}
