package org.pitchwork.tree.xml.upgrade;

import java.util.List;
import java.util.Optional;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.engine.Binding;
import org.pitchwork.tree.script.Values;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.document.XmlAttribute;
import org.pitchwork.tree.xml.document.XmlEdit;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.tree.xml.document.XmlText;

/** Converts nodes and the entries of a TreeNodesModel. */
final class NodeUpgrade {
  private static final String YIELDS =
      " now waits a tick after a child that finishes at once; version 3 carried on in the same"
          + " tick";

  private final Rewrite rewrite;
  private final XmlEdit edit;

  NodeUpgrade(Rewrite rewrite) {
    this.rewrite = rewrite;
    this.edit = rewrite.edit;
  }

  /** Converts a node and all below it. */
  void convert(XmlElement node) {
    node.children().forEach(this::convert);
    String id = TreeFile.typeId(node);
    if (SubtreeUpgrade.applies(rewrite, node)) {
      new SubtreeUpgrade(rewrite, node).convert();
    } else if (id.matches("BlackboardCheck(Int|Double|String|Bool)")) {
      blackboardCheck(node, id);
    } else {
      node.attributes().stream()
          .filter(TreeFile::isPort)
          .forEach(port -> edit.set(node, port.name(), portText(node, port)));
      convertType(node, id);
    }
  }

  void convertModel(XmlElement entry) {
    if (entry.tag().equals("SubTreePlus")) {
      edit.rename(entry, "SubTree");
    }
    for (XmlElement port : entry.children()) {
      if (List.of(SubtreeUpgrade.SHARED, SubtreeUpgrade.AUTOREMAP)
          .contains(port.value("name").orElse(""))) {
        edit.remove(port);
      } else {
        port.value("default").ifPresent(text -> edit.set(port, "default", Rewrite.modern(text)));
      }
    }
    if (TreeFile.typeId(entry).equals("RoundRobin")
        && !rewrite.alreadyNew
        && entry.children().isEmpty()) {
      edit.insert(entry, 0, "<input_port name=\"wrap_around\" type=\"bool\" default=\"false\"/>");
    }
  }

  private void convertType(XmlElement node, String id) {
    switch (id) {
      case "SequenceStar" -> {
        rewrite.retype(node, "SequenceWithMemory");
        rewrite.warn(
            node,
            "SequenceStar became SequenceWithMemory, which keeps its place after a halt where"
                + " SequenceStar started again, and"
                + YIELDS);
      }
      case "RetryUntilSuccesful", "RetryUntilSuccessful", "Repeat" -> {
        String spelt = id.equals("Repeat") ? id : "RetryUntilSuccessful";
        if (!spelt.equals(id)) {
          rewrite.retype(node, spelt);
        }
        if (!rewrite.alreadyNew) {
          rewrite.warn(node, spelt + YIELDS);
        }
      }
      case "Parallel" -> parallel(node);
      case "RoundRobin" -> {
        if (!rewrite.alreadyNew) {
          edit.set(node, "wrap_around", "true");
          rewrite.warn(
              node,
              "RoundRobin got wrap_around=\"true\" to go on wrapping; remove that for Nav2 Jazzy,"
                  + " which always wraps and lacks the port");
        }
      }
      case "FallbackStar", "ManualSelector" ->
          rewrite.warn(
              node, id + " has no counterpart in version 4 and was left as it is; replace it");
      default -> {}
    }
  }

  private String portText(XmlElement node, XmlAttribute port) {
    String id = TreeFile.typeId(node);
    String text = Rewrite.modern(port.value());
    Optional<String> key = Binding.keyIn(port.name(), text);
    if (rewrite.alreadyNew) {
      return port.value().equals("=") ? port.value() : text;
    }
    if (id.equals("SetBlackboard") && port.name().equals("output_key")) {
      key.ifPresent(
          name ->
              rewrite.warn(
                  node,
                  "output_key lost its braces, to write to '"
                      + name
                      + "' as up to version 3.8.6; put them back if that entry holds the key, as"
                      + " since 3.8.7"));
      return key.orElse(text);
    }
    NodeType type = rewrite.palette.nodes().get(id);
    boolean output =
        type != null
            && type.port(port.name())
                .filter(known -> known.direction() == Port.Direction.OUTPUT)
                .isPresent();
    return output && key.isEmpty() && !text.isEmpty() ? "{" + text + "}" : text;
  }

  private void parallel(XmlElement node) {
    edit.renameAttribute(node, "success_threshold", "success_count")
        .renameAttribute(node, "failure_threshold", "failure_count");
    if (node.attribute("threshold").isPresent()) {
      // The oldest form failed only when too few children were left to succeed.
      edit.renameAttribute(node, "threshold", "success_count").set(node, "failure_count", "-1");
    }
  }

  /**
   * A switch is the one node of version 4 that compares on every tick, halts its child on a
   * mismatch and bears an unwritten entry. The smallest has two cases, so the second is never
   * chosen.
   */
  private void blackboardCheck(XmlElement node, String id) {
    if (node.children().size() != 1) {
      rewrite.warn(node, id + " was left as it is, since it does not have one child");
      return;
    }
    String variable = operand(node, "value_A");
    String wanted = operand(node, "value_B");
    if (TreeFile.isExplicit(node)) {
      edit.unset(node, "ID");
    }
    edit.rename(node, "Switch2")
        .renameAttribute(node, "value_A", "variable")
        .renameAttribute(node, "value_B", "case_1")
        .unset(node, "return_on_mismatch");
    node.value("value_A").ifPresent(old -> edit.set(node, "value_A", variable));
    node.value("value_B")
        .ifPresent(old -> edit.set(node, "value_B", wanted).set(node, "case_2", wanted));
    edit.insert(
        node,
        1,
        "<AlwaysFailure name=\"never chosen\"/>\n" + mismatch(operand(node, "return_on_mismatch")));
    if (id.endsWith("Bool")) {
      rewrite.warn(
          node,
          id + " became Switch2; in BehaviorTree.CPP, though not here, that tells 'true' from '1'");
    } else if (id.endsWith("String") && !isWord(variable) && !isWord(wanted)) {
      rewrite.warn(node, id + " became Switch2, to which texts such as '1' and '1.0' are equal");
    }
  }

  private static String operand(XmlElement node, String port) {
    String text = Rewrite.modern(node.value(port).orElse(""));
    return Binding.keyIn(port, text).map(key -> "{" + key + "}").orElse(text);
  }

  private static boolean isWord(String text) {
    return !text.startsWith("{") && Values.numberOrTruth(text) == null;
  }

  private static String mismatch(String result) {
    if (result.equals("RUNNING") || result.startsWith("{")) {
      return "<Precondition name=\"mismatch\" if=\"false\" else=\""
          + XmlText.escape(result)
          + "\"><AlwaysFailure/></Precondition>";
    }
    return "<Always" + (result.equals("SUCCESS") ? "Success" : "Failure") + " name=\"mismatch\"/>";
  }
}
