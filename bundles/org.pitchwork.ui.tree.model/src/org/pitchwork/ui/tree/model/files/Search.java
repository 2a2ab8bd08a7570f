package org.pitchwork.ui.tree.model.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchwork.tree.xml.document.XmlElement;

/** Finds words in the types, names, ports and scripts of all open files, and in rule bases. */
public final class Search {
  /** The most matches that are returned. */
  public static final int MOST = 500;

  /** A node or tree, or with {@link NodeRef#none} a line of a rule base. */
  public record Match(NodeRef node, int line, String text) {}

  private Search() {}

  /** Returns what holds every word of the query, in any case. */
  public static List<Match> find(Workspace workspace, String query) {
    List<String> words = List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
    return workspace.files().stream()
        .flatMap(file -> file.isRuleBase() ? lines(file) : nodes(file))
        .filter(match -> words.stream().allMatch(match.text().toLowerCase(Locale.ROOT)::contains))
        .limit(MOST)
        .toList();
  }

  private static Stream<Match> nodes(OpenFile file) {
    return Nodes.trees(file.document()).stream()
        .flatMap(tree -> Nodes.branch(file.document(), tree).stream())
        .map(element -> new Match(file.ref(element), element.line(), words(element)));
  }

  private static String words(XmlElement element) {
    return element.attributes().stream()
        .filter(attribute -> !attribute.name().equals("ID"))
        .map(attribute -> " " + attribute.name() + "=" + attribute.value())
        .collect(
            Collectors.joining(
                "", (Nodes.isTree(element) ? "tree " : "") + Nodes.subject(element), ""));
  }

  private static Stream<Match> lines(OpenFile file) {
    var matches = new ArrayList<Match>();
    file.text()
        .lines()
        .forEach(
            line -> matches.add(new Match(NodeRef.none(file), matches.size() + 1, line.strip())));
    return matches.stream();
  }
}
