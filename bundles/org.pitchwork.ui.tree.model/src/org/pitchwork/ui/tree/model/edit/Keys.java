package org.pitchwork.ui.tree.model.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.engine.Binding;
import org.pitchwork.tree.engine.Hook;
import org.pitchwork.tree.engine.Scope;
import org.pitchwork.tree.script.Script;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.document.XmlEdit;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.TreeProject;

/** Finds and renames the blackboard keys in ports, defaults and scripts. "@" is part of a key. */
public final class Keys {
  /** The standard nodes' ports that name a key without braces. */
  private static final Set<String> BARE =
      Set.of(
          "SetBlackboard output_key",
          "UnsetBlackboard key",
          "WasEntryUpdated entry",
          "SkipUnlessUpdated entry",
          "WaitValueUpdate entry");

  private final TreeProject project;

  public Keys(TreeProject project) {
    this.project = project;
  }

  /** Returns the keys that a node names, itself or by its defaults. */
  public List<String> of(XmlElement node) {
    var keys = new ArrayList<String>();
    values(node)
        .forEach(
            (attribute, value) ->
                renamed(
                    node,
                    attribute,
                    value,
                    key -> {
                      keys.add(key);
                      return key;
                    }));
    return keys;
  }

  public SortedSet<String> of(Stream<XmlElement> nodes) {
    var keys = new TreeSet<String>();
    nodes.forEach(node -> keys.addAll(of(node)));
    return keys;
  }

  /** Returns the keys of all the project's trees, without "@". */
  public SortedSet<String> all() {
    var keys = new TreeSet<String>();
    of(nodes()).forEach(key -> keys.add(key.replaceFirst("^@", "")));
    nodes()
        .filter(Nodes::isCall)
        .flatMap(call -> call.attributes().stream())
        .filter(TreeFile::isPort)
        .forEach(port -> keys.add(port.name()));
    return keys;
  }

  /** Tells whether an attribute holds a script. */
  boolean isScript(XmlElement node, String attribute) {
    return Hook.named(attribute).isPresent()
        || project
            .typeOf(node)
            .flatMap(type -> type.port(attribute))
            .filter(port -> port.type().equals(Scope.SCRIPT))
            .isPresent();
  }

  Stream<XmlElement> nodes() {
    return project.files().stream().flatMap(file -> Nodes.all(file.document()));
  }

  /** Renames a node's keys. A default that names a renamed key is written out. */
  void rename(XmlEdit edit, XmlElement node, UnaryOperator<String> rename) {
    changes(node, rename).forEach((attribute, value) -> edit.set(node, attribute, value));
  }

  /** Returns the attributes that renaming changes, with their new values. */
  Map<String, String> changes(XmlElement node, UnaryOperator<String> rename) {
    var changes = new LinkedHashMap<String, String>();
    values(node)
        .forEach(
            (attribute, value) -> {
              String changed = renamed(node, attribute, value, rename);
              if (!changed.equals(value)) {
                changes.put(attribute, changed);
              }
            });
    return changes;
  }

  /** Returns the attributes, and the defaults of the ports that are left out. */
  Map<String, String> values(XmlElement node) {
    var values = new LinkedHashMap<String, String>();
    node.attributes().stream()
        .filter(attribute -> TreeFile.isPort(attribute) || Hook.named(attribute.name()).isPresent())
        .forEach(attribute -> values.put(attribute.name(), attribute.value()));
    for (Port<?> port : project.portsOf(node)) {
      if (values.getOrDefault(port.name(), "").isEmpty() && !Nodes.sharesAll(node)) {
        port.defaultText().ifPresent(text -> values.put(port.name(), text));
      }
    }
    return values;
  }

  private String renamed(
      XmlElement node, String attribute, String value, UnaryOperator<String> rename) {
    Optional<String> braced = Binding.keyIn(attribute, value);
    if (braced.isPresent()) {
      String key = rename.apply(braced.get());
      return key.equals(braced.get()) ? value : "{" + key + "}";
    }
    if (!value.isBlank()
        && BARE.contains(Nodes.subject(node) + " " + attribute)
        && !Nodes.isCall(node)) {
      return rename.apply(value);
    }
    if (!isScript(node, attribute)) {
      return value;
    }
    var code = new StringBuilder(value);
    for (Script.Mention mention : mentions(value)) {
      code.replace(
          mention.offset(),
          mention.offset() + mention.name().length(),
          rename.apply(mention.name()));
    }
    return code.toString();
  }

  /** Returns a script's mentions of keys from the last to the first; none if it is in error. */
  private List<Script.Mention> mentions(String code) {
    try {
      return Script.parse(code, project.constants()).mentions().stream()
          .sorted(Comparator.comparingInt(Script.Mention::offset).reversed())
          .toList();
    } catch (InputException e) {
      return List.of();
    }
  }
}
