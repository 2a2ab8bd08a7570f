package org.pitchwork.tree.xml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.tree.engine.Place;
import org.pitchwork.tree.engine.Problems;
import org.pitchwork.tree.xml.document.Parts;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlElement;

/** A tree file with all that it includes, each file kept apart. */
public final class Project {
  /** One BehaviorTree element. */
  public record Definition(String id, TreeFile file, XmlElement element) {
    public Place place() {
      return file.place(element);
    }
  }

  private static final String MAIN = "main_tree_to_execute";
  private static final List<String> SECTIONS = List.of("BehaviorTree", "TreeNodesModel", "include");
  private static final int MOST_INCLUDES = 2000;
  private static final int MOST_CHARACTERS = 16 << 20;
  private static final int DEEPEST_INCLUDE = 64;

  private final Catalog catalog;
  private final Function<TreeSource, XmlDocument> reader;
  private final Problems problems;
  private final List<TreeFile> files = new ArrayList<>();
  private final Map<String, Map<String, Definition>> treesByFile = new HashMap<>();
  private final Map<String, String> including = new LinkedHashMap<>();
  private final Map<String, Definition> trees;
  private Palette palette = Palette.EMPTY;
  private int includes;
  private long parts;
  private long characters;

  /** Throws if the first file cannot be read; every other fault goes to the problems. */
  Project(
      TreeSource source,
      Catalog catalog,
      Function<TreeSource, XmlDocument> reader,
      Problems problems) {
    this.catalog = catalog;
    this.reader = reader;
    this.problems = problems;
    trees = Collections.unmodifiableMap(add(source));
  }

  /** Returns the first file, then those that it includes. */
  public List<TreeFile> files() {
    return Collections.unmodifiableList(files);
  }

  /**
   * Returns the trees by ID. A later definition replaces an earlier one, and includes come first.
   */
  public Map<String, Definition> trees() {
    return trees;
  }

  /** Returns what the files' TreeNodesModel elements declare. */
  public Palette palette() {
    return palette;
  }

  /**
   * Returns the tree that the first file names to run, else its only one. For a file without trees,
   * such as a Groot2 project, it is the only one that the others name, or have.
   */
  public Optional<Definition> main() {
    TreeFile first = files.get(0);
    Optional<String> named = first.document().root().value(MAIN);
    if (named.isPresent()) {
      return named.map(trees::get);
    }
    List<Definition> own =
        trees.values().stream().filter(tree -> tree.file().equals(first)).toList();
    List<Definition> chosen =
        files.stream()
            .flatMap(file -> file.document().root().value(MAIN).map(trees::get).stream())
            .distinct()
            .toList();
    List<Definition> candidates =
        !own.isEmpty() ? own : chosen.isEmpty() ? List.copyOf(trees.values()) : chosen;
    return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
  }

  /** Returns the place of the first file's root. */
  Place place() {
    return files.get(0).place(files.get(0).document().root());
  }

  /**
   * Reports a main tree that is named but missing, and, if one is required, one that is not named.
   */
  void checkMain(boolean required) {
    Optional<String> named = files.get(0).document().root().value(MAIN);
    if (named.isPresent() && main().isEmpty()) {
      problems.error(
          place(),
          MAIN
              + " names '"
              + named.get()
              + "', but there is no such tree"
              + NearMatch.hint(named.get(), trees.keySet()));
    } else if (required && trees.isEmpty()) {
      problems.error(place(), "there is no <BehaviorTree> to run");
    } else if (required && main().isEmpty()) {
      problems.error(
          place(),
          "say which tree to run with " + MAIN + "=\"...\"" + NearMatch.hint("", trees.keySet()));
    }
  }

  private Map<String, Definition> add(TreeSource source) {
    var file = new TreeFile(source, reader.apply(source));
    XmlElement root = checkedRoot(file);
    characters += file.document().file().text().length();
    parts += file.document().elements().stream().mapToInt(Parts::of).sum();
    requireRoom();
    files.add(file);
    String identity = source.identity();
    var found = new LinkedHashMap<String, Definition>();
    including.put(identity, source.name());
    for (XmlElement include : root.children("include")) {
      try {
        Map<String, Definition> brought = include(file, include);
        parts += brought.size();
        requireRoom();
        found.putAll(brought);
      } catch (InputException e) {
        problems.error(file.place(include), "cannot include: ", e);
      }
    }
    including.remove(identity);
    List<XmlElement> own = root.children("BehaviorTree");
    own.forEach(tree -> define(file, tree, own.size() == 1, found));
    palette = palette.plus(Palette.of(file, problems));
    treesByFile.put(identity, found);
    return found;
  }

  private void requireRoom() {
    if (parts > Parts.MOST) {
      throw new InputException("together the files have " + Parts.TOO_MANY);
    }
    if (characters > MOST_CHARACTERS) {
      throw new InputException(
          "together the files are longer than the limit of " + MOST_CHARACTERS + " characters");
    }
  }

  private XmlElement checkedRoot(TreeFile file) {
    XmlElement root = file.root();
    String format = root.value(TreeFile.FORMAT).orElse("3");
    if (format.equals("3")) {
      problems.warn(
          file.place(root),
          "without BTCPP_format=\"4\" this may be a version 3 file; 'pitchwork tree upgrade'"
              + " converts it");
    } else if (!format.equals("4")) {
      problems.error(
          file.place(root), "BTCPP_format is '" + format + "', but this release reads version 4");
    }
    for (XmlElement section : root.children()) {
      if (!SECTIONS.contains(section.tag())) {
        NearMatch.closest(section.tag(), SECTIONS)
            .ifPresent(
                meant ->
                    problems.warn(
                        file.place(section),
                        "<" + section.tag() + "> is ignored; did you mean <" + meant + ">?"));
      }
    }
    return root;
  }

  private Map<String, Definition> include(TreeFile file, XmlElement include) {
    requireRoom();
    if (++includes > MOST_INCLUDES || including.size() > DEEPEST_INCLUDE) {
      throw new InputException(
          "past the limit of " + MOST_INCLUDES + " includes, nested " + DEEPEST_INCLUDE + " deep");
    }
    if (include.attribute("ros_pkg").isPresent()) {
      throw new InputException("ros_pkg needs ROS; give a path relative to this file");
    }
    String path =
        include
            .value("path")
            .filter(text -> !text.isBlank())
            .orElseThrow(() -> new InputException("there is no path=\"...\""));
    TreeSource source = catalog.resolve(file.source(), path);
    String identity = source.identity();
    if (including.containsKey(identity)) {
      throw new InputException(
          "the files include each other: "
              + String.join(" > ", including.values())
              + " > "
              + source.name());
    }
    Map<String, Definition> known = treesByFile.get(identity);

    return known == null ? add(source) : known;
  }

  private void define(
      TreeFile file, XmlElement element, boolean alone, Map<String, Definition> found) {
    Optional<String> id = element.value("ID").filter(text -> !text.isEmpty());
    if (id.isEmpty() && !alone) {
      problems.error(file.place(element), "<BehaviorTree> needs an ID, since the file has several");
      return;
    }
    var definition = new Definition(id.orElse("BehaviorTree"), file, element);
    Definition earlier = found.put(definition.id(), definition);
    if (earlier != null && earlier.file().equals(file)) {
      problems.warn(
          definition.place(),
          "this replaces the tree '" + definition.id() + "' at line " + earlier.element().line());
    }
  }
}
