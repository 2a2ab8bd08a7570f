package org.pitchwork.tree.script;

/** A part of a parsed script. Immutable, so every instance of a subtree shares it. */
@FunctionalInterface
interface Expression {
  /** Returns the value if it is a number, and records its sort in the frame. */
  double evaluate(Frame frame);
}
