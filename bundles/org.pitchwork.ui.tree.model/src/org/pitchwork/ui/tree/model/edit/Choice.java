package org.pitchwork.ui.tree.model.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.xml.Palette;
import org.pitchwork.tree.xml.document.XmlText;
import org.pitchwork.ui.tree.model.diagram.Figure;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.TreeProject;

/**
 * One entry of the palette.
 *
 * @param group the library or palette file that offers it
 * @param type nothing for a subtree
 * @param xml the node as it is inserted
 */
public record Choice(String name, String group, Optional<NodeType> type, String xml) {
  private static final int NO_MATCH = 5;

  /** Lists the nodes of the installed libraries and the palettes, and the project's other trees. */
  public static List<Choice> all(Editor editor) {
    var choices = new ArrayList<Choice>();
    List<NodeLibrary> libraries =
        editor.projects().libraries().stream()
            .filter(editor::offers)
            .sorted(Comparator.comparing(library -> !library.id().equals(StandardNodes.ID)))
            .toList();
    Map<String, Long> offers =
        libraries.stream()
            .flatMap(library -> library.nodeTypes().stream())
            .collect(Collectors.groupingBy(NodeType::id, Collectors.counting()));
    for (NodeLibrary library : libraries) {
      for (NodeType type : library.nodeTypes()) {
        boolean shared =
            offers.getOrDefault(type.id(), 0L) > 1 && !library.id().equals(StandardNodes.ID);
        choices.add(
            of(
                type,
                library.id(),
                shared ? " _library=\"" + XmlText.escape(library.id()) + "\"" : ""));
      }
    }
    Palette inUse = editor.focus().map(focus -> editor.project().borrowed()).orElse(Palette.EMPTY);
    editor
        .projects()
        .palettes()
        .offered(inUse)
        .forEach(
            (path, palette) ->
                palette
                    .nodes()
                    .values()
                    .forEach(
                        type -> choices.add(of(type, String.valueOf(path.getFileName()), ""))));
    editor.focus().ifPresent(focus -> addOwn(editor.project(), focus.tree(), choices));
    return choices;
  }

  /** Returns what a query finds in names, by initials or in descriptions; the best first. */
  public static List<Choice> matching(List<Choice> choices, String query) {
    String typed = query.strip().toLowerCase(Locale.ROOT);
    return typed.isEmpty()
        ? choices
        : choices.stream()
            .filter(choice -> choice.rank(typed) < NO_MATCH)
            .sorted(
                Comparator.<Choice>comparingInt(choice -> choice.rank(typed))
                    .thenComparingInt(choice -> choice.name().length()))
            .toList();
  }

  public Figure figure() {
    return type.map(Figure::of).orElse(Figure.CALL);
  }

  public String description() {
    return type.map(NodeType::description).orElse("Runs the tree " + name + ".");
  }

  public boolean takesChildren() {
    return type.filter(known -> known.mostChildren() > 0).isPresent();
  }

  boolean takes(String port) {
    return type.map(known -> known.takesExtraInputs() || known.port(port).isPresent()).orElse(true);
  }

  private int rank(String typed) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.startsWith(typed)) {
      return lower.equals(typed) ? 0 : 1;
    }
    if (name.replaceAll("\\P{Lu}", "").toLowerCase(Locale.ROOT).startsWith(typed)) {
      return 2;
    }
    return lower.contains(typed)
        ? 3
        : description().toLowerCase(Locale.ROOT).contains(typed) ? 4 : NO_MATCH;
  }

  private static Choice of(NodeType type, String group, String attributes) {
    return new Choice(type.id(), group, Optional.of(type), "<" + type.id() + attributes + "/>");
  }

  private static void addOwn(TreeProject project, NodeRef shown, List<Choice> choices) {
    List<Choice> own =
        project.declared().nodes().values().stream()
            .filter(type -> type.equals(project.types().get(type.id())))
            .map(type -> of(type, "declared in the project", ""))
            .toList();
    Set<String> names = own.stream().map(Choice::name).collect(Collectors.toSet());
    choices.removeIf(choice -> names.contains(choice.name()));
    choices.addAll(0, own);
    project
        .trees()
        .forEach(
            (id, tree) -> {
              if (!tree.equals(shown)) {
                choices.add(
                    new Choice(
                        id,
                        "subtrees",
                        Optional.empty(),
                        "<SubTree ID=\"" + XmlText.escape(id) + "\"/>"));
              }
            });
  }
}
