package org.pitchwork.ui.tree.model.diagram;

/** Measures text in the two fonts of a diagram. */
@FunctionalInterface
public interface Ruler {
  /** Returns the width of a title, or else of a line of small print. */
  int width(String text, boolean title);
}
