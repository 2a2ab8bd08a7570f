package org.pitchwork.tree.xml.upgrade;

import java.util.List;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.engine.Binding;
import org.pitchwork.tree.script.Values;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.document.XmlAttribute;
import org.pitchwork.tree.xml.document.XmlElement;

/** Converts one call of a subtree, of which version 3 had three forms. */
record SubtreeUpgrade(Rewrite rewrite, XmlElement node) {
  static final String SHARED = "__shared_blackboard";
  static final String AUTOREMAP = "__autoremap";

  /** Version 3 also ran a tree whose ID stood in the place of a node's type. */
  static boolean applies(Rewrite rewrite, XmlElement node) {
    String id = TreeFile.typeId(node);
    boolean namesTree =
        !rewrite.alreadyNew
            && node.children().isEmpty()
            && rewrite.treeIds.contains(id)
            && !rewrite.palette.nodes().containsKey(id)
            && !isInside(node, id);
    return namesTree || node.tag().equals("SubTree") || node.tag().equals("SubTreePlus");
  }

  void convert() {
    boolean plus = node.tag().equals("SubTreePlus");
    String id = node.value("ID").orElse(node.tag());
    if (!node.tag().equals("SubTree")) {
      rewrite.edit.rename(node, "SubTree").set(node, "ID", id);
      if (!plus) {
        rewrite.warn(
            node,
            "'"
                + id
                + "' is a tree in this file, so this became a SubTree; undo that if a node has the"
                + " same name");
      }
    }
    boolean shares = convertSharing(plus ? AUTOREMAP : SHARED, plus ? SHARED : AUTOREMAP);
    for (XmlAttribute port : node.attributes().stream().filter(TreeFile::isPort).toList()) {
      if (shares && !plus) {
        rewrite.edit.unset(node, port.name());
        warnIfItMattered(port);
      } else {
        rewrite.edit.set(node, port.name(), plus || rewrite.alreadyNew ? value(port) : key(port));
      }
    }
    if (!shares && !rewrite.alreadyNew) {
      supplyDeclaredPorts(id);
    }
  }

  /** Each form heeded only its own flag. */
  private boolean convertSharing(String flag, String ignored) {
    rewrite.edit.unset(node, ignored);
    if (!Boolean.TRUE.equals(Values.truth(node.value(flag).orElse("false")))) {
      rewrite.edit.unset(node, flag);
      return false;
    }
    rewrite.edit.renameAttribute(node, flag, "_autoremap");
    if (flag.equals(SHARED)) {
      rewrite.warn(
          node, SHARED + " became _autoremap, which does not share keys that start with '_'");
    }
    return true;
  }

  private void warnIfItMattered(XmlAttribute port) {
    if (!port.value().isEmpty() && !port.value().equals(port.name())) {
      rewrite.warn(
          node,
          "the port '"
              + port.name()
              + "' was removed, since version 3 ignored it beside "
              + SHARED);
    }
  }

  private String value(XmlAttribute port) {
    Number number = Values.number(port.value());
    if (!rewrite.alreadyNew && number instanceof Long && !number.toString().equals(port.value())) {
      rewrite.warn(
          node,
          "version 4 stores "
              + port.name()
              + "=\""
              + port.value()
              + "\" as the number "
              + number
              + ", not as text");
    }
    return port.value().equals("=") ? port.value() : Rewrite.modern(port.value());
  }

  private String key(XmlAttribute port) {
    String text = Rewrite.modern(port.value());
    if (Binding.keyIn(port.name(), text).isPresent()) {
      return text;
    }
    if (!text.isEmpty() && !text.matches("[\\p{L}_][\\p{L}\\p{N}_]*")) {
      rewrite.warn(
          node,
          "version 3 took "
              + port.name()
              + "=\""
              + text
              + "\" as a key, so it got braces; remove them if you meant a value");
    }
    return text.isEmpty() ? privateKey(port.name()) : "{" + text + "}";
  }

  /** Version 3 ignored the model; version 4 would demand these ports, or fill in their defaults. */
  private void supplyDeclaredPorts(String id) {
    for (Port<?> port : rewrite.palette.subtrees().getOrDefault(id, List.of())) {
      if (node.attribute(port.name()).isEmpty()) {
        rewrite.edit.set(node, port.name(), privateKey(port.name()));
      }
    }
  }

  /** An entry that nothing else uses, which is what a port that is not remapped had. */
  private String privateKey(String port) {
    return "{_" + port + "_" + node.index() + "}";
  }

  private static boolean isInside(XmlElement element, String treeId) {
    if (element.tag().equals("BehaviorTree")) {
      return element.value("ID").filter(treeId::equals).isPresent();
    }
    return element.parent().filter(parent -> isInside(parent, treeId)).isPresent();
  }
}
