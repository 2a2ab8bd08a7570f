package org.pitchwork.tree.xml;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.pitchwork.tree.engine.Problems;
import org.pitchwork.tree.xml.Project.Definition;
import org.pitchwork.tree.xml.document.XmlElement;

/** Warns of what runs here but BehaviorTree.CPP 4.10 refuses to load. */
final class Portability {
  private static final Pattern REFUSED_ID =
      Pattern.compile("[Rr]oot|.*[\\s<>&\"'/\\\\:*?|.].*", Pattern.DOTALL);

  private Portability() {}

  static void check(Project project, Catalog catalog, Problems problems) {
    for (Definition tree : project.trees().values()) {
      if (REFUSED_ID.matcher(tree.id()).matches()) {
        problems.warn(
            tree.place(),
            "BehaviorTree.CPP refuses the ID '"
                + tree.id()
                + "'; use letters, digits, '_' and '-', and not 'root'");
      } else if (catalog.ids().contains(tree.id())) {
        problems.warn(
            tree.place(),
            "BehaviorTree.CPP refuses a tree with the name of a node, such as '" + tree.id() + "'");
      }
      checkSubtreeNames(tree, problems);
    }
  }

  private static void checkSubtreeNames(Definition tree, Problems problems) {
    Map<String, XmlElement> named = new HashMap<>();
    var waiting = new ArrayDeque<>(tree.element().children());
    while (!waiting.isEmpty()) {
      XmlElement node = waiting.remove();
      waiting.addAll(node.children());
      String name = node.tag().equals("SubTree") ? node.value("name").orElse("") : "";
      XmlElement other = name.isEmpty() ? null : named.putIfAbsent(name, node);
      if (other != null) {
        problems.warn(
            tree.file().place(node),
            "BehaviorTree.CPP refuses two SubTrees named '"
                + name
                + "'; the other is at line "
                + other.line());
      }
    }
  }
}
