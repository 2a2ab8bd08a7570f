package org.pitchwork.ui.tree.model.files;

import java.util.List;
import java.util.stream.Stream;
import org.pitchwork.tree.script.Values;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlElement;

/** What the elements of a tree file mean. */
public final class Nodes {
  public static final String TREE = "BehaviorTree";
  public static final String CALL = "SubTree";
  public static final String MAIN = "main_tree_to_execute";
  public static final String AUTOREMAP = "_autoremap";

  private Nodes() {}

  public static boolean isTree(XmlElement element) {
    return element.tag().equals(TREE)
        && element.parent().filter(parent -> parent.parent().isEmpty()).isPresent();
  }

  /** Tells whether this runs another tree, in the words of version 4 or 3. */
  public static boolean isCall(XmlElement element) {
    return element.tag().equals(CALL) || element.tag().equals("SubTreePlus");
  }

  /** Tells whether this is a SubTree that shares the entries which it does not remap. */
  public static boolean sharesAll(XmlElement element) {
    return isCall(element) && element.value(AUTOREMAP).map(Values::truth).orElse(false);
  }

  /** Returns a node's type, or the ID of the tree that an element is or runs. */
  public static String subject(XmlElement element) {
    return isTree(element) || isCall(element)
        ? element.value("ID").orElse(element.tag())
        : TreeFile.typeId(element);
  }

  /** Returns the name by which the engine reports a node. */
  public static String label(XmlElement element) {
    return element.value("name").filter(name -> !name.isEmpty()).orElseGet(() -> subject(element));
  }

  public static List<XmlElement> trees(XmlDocument document) {
    return document.root().children(TREE);
  }

  /** Returns the nodes of all a document's trees. */
  public static Stream<XmlElement> all(XmlDocument document) {
    return trees(document).stream().flatMap(tree -> branch(document, tree).stream().skip(1));
  }

  /** Returns an element and all below it, parents first. */
  public static List<XmlElement> branch(XmlDocument document, XmlElement element) {
    return document.elements().subList(element.index(), element.index() + size(element));
  }

  /** Counts an element and all below it. */
  public static int size(XmlElement element) {
    XmlElement last = element;
    while (!last.children().isEmpty()) {
      last = last.children().get(last.children().size() - 1);
    }
    return last.index() - element.index() + 1;
  }

  /** Returns an element's position among its parent's children. */
  public static int position(XmlElement element) {
    return element.parent().orElseThrow().children().indexOf(element);
  }
}
