package org.pitchwork.ui.tree.model.diagram;

import java.util.Optional;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.ui.tree.model.files.Nodes;

/** The kinds of node, each with a shape and a colour of its own. */
public enum Figure {
  TREE(Ink.TREE),
  CONTROL(Ink.CONTROL),
  DECORATOR(Ink.DECORATOR),
  ACTION(Ink.ACTION),
  CONDITION(Ink.CONDITION),
  CALL(Ink.CALL);

  private final Ink ink;

  Figure(Ink ink) {
    this.ink = ink;
  }

  public static Figure of(NodeType type) {
    return valueOf(type.kind().name());
  }

  /** Of a node that nothing declares, the kind is told from its tag or its children. */
  public static Figure of(XmlElement element, Optional<NodeType> type) {
    if (Nodes.isTree(element) || Nodes.isCall(element)) {
      return Nodes.isCall(element) ? CALL : TREE;
    }
    return type.map(Figure::of).orElseGet(() -> guess(element));
  }

  public Ink ink() {
    return ink;
  }

  /** Returns the icon for a type of this kind. Names are all that a palette says of behaviour. */
  public Glyph glyph(String typeId) {
    return switch (this) {
      case TREE, CALL -> Glyph.TREE;
      case CONTROL -> control(typeId);
      case DECORATOR ->
          mentions(typeId, "Repeat", "Retry", "Loop", "Until", "Forever")
              ? Glyph.LOOP
              : mentions(typeId, "Time", "Delay", "Rate") ? Glyph.TIME : Glyph.DECORATOR;
      case ACTION ->
          mentions(typeId, "Script", "Blackboard")
              ? Glyph.SCRIPT
              : mentions(typeId, "Sleep", "Wait") ? Glyph.TIME : Glyph.ACTION;
      case CONDITION -> Glyph.CONDITION;
    };
  }

  private static Figure guess(XmlElement element) {
    int children = element.children().size();
    return switch (element.tag()) {
      case "Action" -> ACTION;
      case "Condition" -> CONDITION;
      case "Control" -> CONTROL;
      case "Decorator" -> DECORATOR;
      default ->
          children == 0
              ? ACTION
              : children == 1 && !mentions(element.tag(), "Sequence", "Fallback")
                  ? DECORATOR
                  : CONTROL;
    };
  }

  private static Glyph control(String typeId) {
    if (mentions(typeId, "Parallel", "Lineup")) {
      return Glyph.PARALLEL;
    }
    if (typeId.contains("Sequence")) {
      return Glyph.SEQUENCE;
    }
    return mentions(typeId, "Fallback", "Selector") ? Glyph.FALLBACK : Glyph.CHOICE;
  }

  private static boolean mentions(String typeId, String... words) {
    for (String word : words) {
      if (typeId.contains(word)) {
        return true;
      }
    }
    return false;
  }
}
