package org.pitchwork.ui.tree.model.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.engine.Binding;
import org.pitchwork.tree.engine.Hook;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlEdit;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.TreeProject;

/** Rewrites a subtree for its caller's blackboard, so that it behaves there as it did. */
final class Inlining {
  private final TreeProject project;
  private final Keys keys;
  private final XmlElement call;
  private final XmlDocument body;
  private final Map<String, String> renamed = new HashMap<>();
  private final Map<String, String> literals = new HashMap<>();

  Inlining(TreeProject project, Item item) {
    this.project = project;
    keys = new Keys(project);
    call = item.element();
    NodeRef tree =
        project
            .called(call)
            .orElseThrow(() -> new InputException("select a SubTree whose tree exists"));
    List<XmlElement> roots = tree.element().orElseThrow().children();
    if (roots.size() != 1) {
      throw new InputException("the tree '" + tree.label() + "' needs one root node");
    }
    body = Surgery.parse(tree.file().editable().copy(roots.get(0)));
    keys.values(call).forEach(this::remap);
    // Where trees share all their keys, those of any tree may be in the way.
    boolean shared = keys.nodes().anyMatch(Nodes::sharesAll);
    XmlElement caller = item.node().tree().flatMap(NodeRef::element).orElseThrow();
    keepLocalsApart(shared ? keys.all() : callersKeys(item, caller));
  }

  String xml() {
    XmlEdit edit = body.edit();
    for (XmlElement node : nodes()) {
      boolean sameBlackboard =
          Nodes.sharesAll(call)
              && literals.isEmpty()
              && renamed.entrySet().stream().allMatch(key -> key.getKey().equals(key.getValue()));
      if (Nodes.sharesAll(node) && !sameBlackboard) {
        throw new InputException(
            "inline '" + Nodes.subject(node) + "' first: it shares all keys of this subtree");
      }
      Map<String, String> changes = keys.changes(node, key -> renamed.getOrDefault(key, key));
      keys.values(node)
          .forEach(
              (port, value) ->
                  literal(node, port, value).ifPresent(text -> changes.put(port, text)));
      changes.forEach((attribute, value) -> edit.set(node, attribute, value));
    }
    return withOwnAttributes(edit.apply());
  }

  private Set<String> callersKeys(Item item, XmlElement caller) {
    var taken = new TreeSet<>(keys.of(Nodes.branch(item.file().document(), caller).stream()));
    keys.of(keys.nodes()).stream()
        .filter(key -> key.startsWith("@"))
        .forEach(key -> taken.add(key.substring(1)));
    return taken;
  }

  private void remap(String port, String value) {
    if (Hook.named(port).isEmpty()) {
      Binding.keyIn(port, value)
          .ifPresentOrElse(key -> renamed.put(port, key), () -> literals.put(port, value));
    }
  }

  private void keepLocalsApart(Set<String> taken) {
    Set<String> own = keys.of(nodes().stream());
    for (String key : own) {
      boolean local = !key.startsWith("@") && (key.startsWith("_") || !Nodes.sharesAll(call));
      if (local && taken.contains(key) && !renamed.containsKey(key) && !literals.containsKey(key)) {
        int number = 2;
        while (taken.contains(key + "_" + number) || own.contains(key + "_" + number)) {
          number++;
        }
        renamed.put(key, key + "_" + number);
      }
    }
  }

  /** Returns the call's literal for a port that reads it. Any other use needs a real entry. */
  private Optional<String> literal(XmlElement node, String port, String value) {
    Optional<String> key = Binding.keyIn(port, value).filter(literals::containsKey);
    boolean writes =
        project.portsOf(node).stream()
            .anyMatch(
                known -> known.name().equals(port) && known.direction() != Port.Direction.INPUT);
    boolean named =
        key.isEmpty()
            && keys.changes(node, each -> literals.containsKey(each) ? "?" : each)
                .containsKey(port);
    if (named || (key.isPresent() && writes)) {
      throw new InputException(
          Nodes.label(node)
              + " needs an entry for '"
              + port
              + "', but the SubTree gives a literal; give it a {key} first");
    }
    return key.map(literals::get);
  }

  /** The call's name and scripts go to a Sequence around the copy. */
  private String withOwnAttributes(XmlDocument rewritten) {
    XmlDocument result = rewritten;
    XmlElement root = result.root().children().get(0);
    var own =
        call.attributes().stream()
            .filter(
                attribute ->
                    Hook.named(attribute.name()).isPresent()
                        || (attribute.name().equals("name")
                            && !attribute.value().equals(Nodes.label(root))))
            .toList();
    if (!own.isEmpty()) {
      result = result.edit().wrap(root, "<Sequence/>").apply();
      XmlEdit edit = result.edit();
      XmlElement wrapper = result.root().children().get(0);
      own.forEach(attribute -> edit.set(wrapper, attribute.name(), attribute.value()));
      result = edit.apply();
    }
    return result.copy(result.root().children().get(0));
  }

  private List<XmlElement> nodes() {
    return body.elements().subList(1, body.elements().size());
  }
}
