package org.pitchwork.ui.tree.model.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.engine.Hook;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.TreeProject;

/** What the properties panel offers for a node. */
public final class Form {
  private static final int MOST_COMPLETIONS = 8;

  /**
   * One attribute.
   *
   * @param type its direction and type in words
   * @param fallback what holds while it is empty
   */
  public record Field(
      String attribute, String type, String fallback, String description, List<String> choices) {}

  private final Editor editor;
  private final TreeProject project;
  private final Keys keys;
  private final Item item;

  public Form(Editor editor, Item item) {
    this.editor = editor;
    this.item = item;
    project = editor.project();
    keys = new Keys(project);
  }

  /** Returns the declared ports, those that a subtree or rule base asks for, and any others set. */
  public List<Field> ports() {
    XmlElement node = item.element();
    var fields = new LinkedHashMap<String, Field>();
    project.portsOf(node).forEach(port -> fields.put(port.name(), field(port)));
    editor
        .projects()
        .ruleBase(item.file(), node)
        .flatMap(file -> file.revision().rules())
        .ifPresent(
            rules ->
                rules
                    .inputs()
                    .forEach(
                        input ->
                            offer(
                                fields, input.name(), "in double", "An input of the rule base.")));
    project.called(node).stream()
        .flatMap(tree -> keysOf(tree).stream())
        .filter(key -> Character.isLetter(key.charAt(0)))
        .forEach(key -> offer(fields, key, "entry", ""));
    node.attributes().stream()
        .filter(TreeFile::isPort)
        .forEach(port -> offer(fields, port.name(), "", ""));
    if (Nodes.isCall(node)) {
      fields.put(
          Nodes.AUTOREMAP,
          new Field(
              Nodes.AUTOREMAP,
              "bool",
              "false",
              "Shares every entry that is not given above.",
              List.of("true", "false")));
    }
    return List.copyOf(fields.values());
  }

  /** Returns the scripts that any node may carry. */
  public static List<Field> scripts() {
    return Stream.of(Hook.values())
        .map(hook -> new Field(hook.attribute(), "script", "", describe(hook), List.of()))
        .toList();
  }

  /** Returns whole texts that complete what is typed in a field; keys of this tree come first. */
  public List<String> complete(Field field, String typed) {
    var known = new ArrayList<>(item.node().tree().map(this::keysOf).orElse(Set.of()));
    known.addAll(keys.all());
    Stream<String> offers;
    if (keys.isScript(item.element(), field.attribute())) {
      String head = typed.replaceFirst("[\\p{L}\\p{N}_]*$", "");
      known.addAll(new TreeSet<>(project.constants().keySet()));
      offers = head.equals(typed) ? Stream.empty() : known.stream().map(key -> head + key);
    } else {
      offers = Stream.concat(field.choices().stream(), known.stream().map(key -> "{" + key + "}"));
    }
    String lower = typed.toLowerCase(Locale.ROOT);
    return offers
        .filter(
            offer ->
                offer.toLowerCase(Locale.ROOT).startsWith(lower)
                    || offer.toLowerCase(Locale.ROOT).startsWith("{" + lower))
        .filter(offer -> !offer.equals(typed))
        .distinct()
        .limit(MOST_COMPLETIONS)
        .toList();
  }

  private Set<String> keysOf(NodeRef tree) {
    return keys.of(
        tree.element().stream()
            .flatMap(element -> Nodes.branch(tree.file().document(), element).stream()));
  }

  private static void offer(
      Map<String, Field> fields, String name, String type, String description) {
    fields.putIfAbsent(name, new Field(name, type, "", description, List.of()));
  }

  private static Field field(Port<?> port) {
    String direction =
        switch (port.direction()) {
          case INPUT -> "in ";
          case OUTPUT -> "out ";
          case INOUT -> "in/out ";
        };
    String fallback =
        port.defaultText()
            .or(() -> Optional.of("required").filter(word -> port.isRequired()))
            .orElse("");
    return new Field(
        port.name(),
        direction + port.type().name(),
        fallback,
        port.description(),
        port.type().choices());
  }

  private static String describe(Hook hook) {
    return switch (hook) {
      case FAILURE_IF -> "If true when the node starts, it fails.";
      case SUCCESS_IF -> "If true when the node starts, it succeeds.";
      case SKIP_IF -> "If true when the node starts, it is skipped.";
      case WHILE -> "Tested on every tick; false halts and skips the node.";
      case ON_SUCCESS -> "Runs after a success.";
      case ON_FAILURE -> "Runs after a failure.";
      case POST -> "Runs after a success or failure.";
      case ON_HALTED -> "Runs after a halt.";
    };
  }
}
