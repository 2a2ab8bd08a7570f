package org.pitchwork.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.document.XmlAttribute;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.tree.xml.document.XmlText;

/** The tree that a program runs, with every subtree in its place. Immutable. */
public final class RemoteTree {
  private static final int UIDS = 1 << 16;
  private static final int DEEPEST = 250;

  private final String source;
  private final List<RemoteNode> nodes = new ArrayList<>();
  private final int[] indexByUid = new int[UIDS];
  private final Set<String> boards = new LinkedHashSet<>();
  private final Map<String, ArrayDeque<XmlElement>> instances = new HashMap<>();
  private final Map<Long, Integer> namesakes = new HashMap<>();
  private final StringBuilder xml = new StringBuilder();
  private final String id;

  /**
   * Reads what the library writes for its loggers: a BehaviorTree for each use of a subtree.
   *
   * @throws InputException if it is something else
   */
  public RemoteTree(String source, byte[] written) {
    this.source = source;
    // C++ passes on the bytes of a name in whatever encoding they came.
    XmlDocument document = XmlDocument.parse(TextFile.of(source, new String(written, UTF_8)));
    List<XmlElement> trees = document.root().children("BehaviorTree");
    if (trees.isEmpty()) {
      throw new InputException(source, 0, "the program's XML has no <BehaviorTree>");
    }
    for (XmlElement tree : trees.subList(1, trees.size())) {
      instances.computeIfAbsent(path(tree), unused -> new ArrayDeque<>()).add(tree);
    }
    Arrays.fill(indexByUid, -1);
    id = trees.get(0).value("ID").orElse("BehaviorTree");
    xml.append("<root BTCPP_format=\"4\"><BehaviorTree ID=\"" + XmlText.escape(id) + "\">");
    addInstance(trees.get(0), 0, 0);
    xml.append("</BehaviorTree>");
    document.root().children("TreeNodesModel").forEach(model -> xml.append(document.copy(model)));
    xml.append("</root>");
  }

  /** Returns the ID of the main tree. */
  public String id() {
    return id;
  }

  public List<RemoteNode> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  /** Returns the names of the blackboards, the main tree's first. */
  public List<String> boards() {
    return List.copyOf(boards);
  }

  /** Returns a file to draw, whose third element is the first node. Each SubTree holds its tree. */
  public String xml() {
    return xml.toString();
  }

  /** Returns the index of the node with a number of 16 bits, or -1. */
  int indexOf(int uid) {
    return indexByUid[uid];
  }

  private void addInstance(XmlElement tree, long parentKey, int depth) {
    String board = path(tree).isEmpty() ? tree.value("ID").orElse("") : path(tree);
    boards.add(board);
    tree.children().forEach(root -> add(root, board, parentKey, depth + 1));
  }

  private void add(XmlElement node, String board, long parentKey, int depth) {
    if (depth > DEEPEST) {
      throw new InputException(
          source, node.line(), "the tree is nested deeper than the limit of " + DEEPEST);
    }
    int uid = uid(node);
    String type = TreeFile.typeId(node);
    // A SubTree's name shows only at the end of its path, where one without has ID::UID.
    Optional<String> given =
        Optional.of(path(node).substring(path(node).lastIndexOf('/') + 1))
            .filter(
                last ->
                    !last.isEmpty() && !last.contains("::") && node.attribute("name").isEmpty());
    String name = given.or(() -> node.value("name")).or(() -> node.value("ID")).orElse(type);
    long alike = mix(parentKey, type + " " + name);
    long key = mix(alike, "#" + namesakes.merge(alike, 1, Integer::sum));
    indexByUid[uid] = nodes.size();
    nodes.add(new RemoteNode(nodes.size(), uid, type, name, board, key));
    xml.append('<').append(node.tag());
    given.ifPresent(text -> xml.append(" name=\"" + XmlText.escape(text) + "\""));
    for (XmlAttribute attribute : node.attributes()) {
      if (!attribute.name().equals("_uid") && !attribute.name().equals("_fullpath")) {
        xml.append(" " + attribute.name() + "=\"" + XmlText.escape(attribute.value()) + "\"");
      }
    }
    xml.append('>');
    node.children().forEach(child -> add(child, board, key, depth + 1));
    ArrayDeque<XmlElement> called = instances.get(path(node));
    if (type.equals("SubTree") && called != null && !called.isEmpty()) {
      addInstance(called.remove(), key, depth);
    }
    xml.append("</").append(node.tag()).append('>');
  }

  private int uid(XmlElement node) {
    String text = node.value("_uid").orElse("");
    int uid = text.matches("\\d{1,5}") ? Integer.parseInt(text) : UIDS;
    if (uid >= UIDS || indexByUid[uid] >= 0) {
      throw new InputException(
          source, node.line(), "<" + node.tag() + "> needs a _uid of its own, below " + UIDS);
    }
    return uid;
  }

  private static String path(XmlElement element) {
    return element.value("_fullpath").orElse("");
  }

  /** FNV-1a, so that a key costs 8 bytes however deep its node lies. */
  private static long mix(long hash, String text) {
    long mixed = hash ^ 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      mixed = (mixed ^ text.charAt(i)) * 0x100000001b3L;
    }
    return mixed;
  }
}
