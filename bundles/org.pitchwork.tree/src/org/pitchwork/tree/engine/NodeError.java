package org.pitchwork.tree.engine;

import org.pitchwork.core.input.Fault;
import org.pitchwork.core.input.InputException;

/** A node or one of its scripts threw, so the node failed. */
public record NodeError(TreeNode node, Throwable cause) {
  /** Returns the node's file, line and name, and the cause. */
  public Fault fault() {
    String type = node.type().id();
    String who = node.name().equals(type) ? type : type + " '" + node.name() + "'";
    return new Fault(
        node.place().source(), node.place().line(), who + " failed: " + describe(cause));
  }

  /** A fault of the tree is told in words; a fault of the code gets its class and place. */
  static String describe(Throwable cause) {
    if (cause instanceof InputException) {
      return String.valueOf(cause.getMessage());
    }
    for (StackTraceElement frame : cause.getStackTrace()) {
      if (!frame.getClassName().matches("(java|jdk)\\..*")) {
        return cause + " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
      }
    }
    return cause.toString();
  }

  @Override
  public String toString() {
    return fault().toString();
  }
}
