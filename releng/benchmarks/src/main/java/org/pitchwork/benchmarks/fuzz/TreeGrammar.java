package org.pitchwork.benchmarks.fuzz;

import java.util.List;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.engine.Hook;
import org.pitchwork.tree.engine.Scope;

/** Writes tree files, most of which load, from what the node types declare. */
record TreeGrammar(Dice dice, List<NodeType> types) {
  private static final int TREES = 3;

  String file() {
    return switch (dice.below(40)) {
      case 0 -> tower();
      case 1 -> doubling();
      default -> ordinary();
    };
  }

  private String ordinary() {
    String include =
        "<include path='" + dice.word("part.xml back.xml fuzz.xml ../ move.fcl") + "'/>";
    var trees = new StringBuilder(dice.oneIn(10) ? include : "");
    for (int tree = 0; tree < TREES; tree++) {
      String start = tree == 0 ? "<Script code=\"n := 2; t := 'S'\"/>" : "";
      trees.append(tree(tree, "<Sequence>" + start + node(4, tree) + "</Sequence>"));
    }
    return root(trees);
  }

  /** One type nested in itself, which shows work that multiplies at each level. */
  private String tower() {
    NodeType type = dice.pick(types.stream().filter(it -> it.mostChildren() > 0).toList());
    String others =
        leaf().repeat(Math.max(type.fewestChildren(), Math.min(2, type.mostChildren())) - 1);
    boolean first = dice.oneIn(2);
    int height = 1 + dice.below(260);
    String opening = "<" + type + attributes(type) + ">" + (first ? "" : others);
    String closing = (first ? others : "") + "</" + type + ">";
    return root(tree(0, opening.repeat(height) + leaf() + closing.repeat(height)));
  }

  /** Trees that each call the next twice, to a size that is either modest or far too big. */
  private String doubling() {
    int levels = dice.oneIn(2) ? dice.below(10) : 20 + dice.below(600);
    var trees = new StringBuilder(tree(levels, node(1, TREES)));
    for (int level = 0; level < levels; level++) {
      trees.append(tree(level, "<Sequence>" + call(level + 1).repeat(2) + "</Sequence>"));
    }
    return root(trees);
  }

  private String node(int depth, int tree) {
    if (depth == 0) {
      return tree + 1 < TREES && dice.oneIn(8) ? call(tree + 1) : leaf();
    }
    NodeType type = dice.pick(types);
    var xml = new StringBuilder("<" + type + attributes(type) + ">");
    int children = Math.min(type.mostChildren(), type.fewestChildren() + dice.below(3));
    for (int i = 0; i < children; i++) {
      xml.append(node(depth - 1 - dice.below(depth), tree));
    }
    return xml.append("</").append(type).append(">\n").toString();
  }

  private String leaf() {
    return "<Probe plan='" + dice.word("S S F F R RS RF SF FRS") + "'/>";
  }

  private String call(int tree) {
    return "<SubTree ID='T"
        + tree
        + "' "
        + dice.word("_autoremap='1' n='{n}' n='3' t='{@a}'")
        + "/>";
  }

  private String attributes(NodeType type) {
    var text = new StringBuilder();
    for (Port<?> port : type.ports()) {
      if (port.isRequired() || !dice.oneIn(3)) {
        text.append(' ').append(port).append("=\"").append(value(port)).append('"');
      }
    }
    if (dice.oneIn(6)) {
      text.append(' ').append(dice.pick(List.of(Hook.values())).attribute());
      text.append("=\"").append(Scripts.script(dice, 2)).append('"');
    }
    return text.toString();
  }

  private String value(Port<?> port) {
    PortType<?> type = port.type();
    if (port.direction() == Port.Direction.OUTPUT || dice.oneIn(8)) {
      return dice.word("{n} {n} {t} {a} {=} {@n} {@}");
    }
    if (type.equals(Scope.SCRIPT)) {
      return Scripts.script(dice, 2);
    }
    if (!type.choices().isEmpty()) {
      return dice.pick(type.choices());
    }
    return type.equals(PortType.INT) || type.equals(PortType.DOUBLE)
        ? dice.word("0 1 1 1 2 2 3 100 -1 2147483647 -2147483648")
        : dice.word("n t 1 0 1;0;1 S @");
  }

  private static String tree(int number, String node) {
    return "<BehaviorTree ID='T" + number + "'>" + node + "</BehaviorTree>\n";
  }

  private static String root(CharSequence trees) {
    return "<root BTCPP_format='4' main_tree_to_execute='T0'>\n" + trees + "</root>";
  }
}
