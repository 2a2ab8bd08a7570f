package org.pitchwork.tree.xml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pitchwork.core.input.Fault;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.engine.NodeSpec;
import org.pitchwork.tree.engine.Place;
import org.pitchwork.tree.engine.Problem;
import org.pitchwork.tree.engine.Problems;
import org.pitchwork.tree.engine.Tree;
import org.pitchwork.tree.engine.TreeBuilder;
import org.pitchwork.tree.engine.TreeHost;
import org.pitchwork.tree.xml.Project.Definition;
import org.pitchwork.tree.xml.document.Parts;
import org.pitchwork.tree.xml.document.XmlDocument;

/** Loads and checks tree files against some node libraries. Immutable; any thread may use it. */
public final class TreeLoader {
  private final Catalog catalog;
  private final Function<TreeSource, XmlDocument> reader;

  /** Knows only the given libraries, so include the standard one. */
  public TreeLoader(Collection<? extends NodeLibrary> libraries) {
    this(new Catalog(libraries), source -> XmlDocument.parse(source.read()));
  }

  private TreeLoader(Catalog catalog, Function<TreeSource, XmlDocument> reader) {
    this.catalog = catalog;
    this.reader = reader;
  }

  /**
   * Returns a loader that takes an editor's unsaved document in place of a file, where there is
   * one.
   */
  public TreeLoader withDrafts(Function<TreeSource, Optional<XmlDocument>> drafts) {
    return new TreeLoader(
        catalog, source -> drafts.apply(source).orElseGet(() -> reader.apply(source)));
  }

  /**
   * Returns the file that a user's name means: library:path, or a path relative to a folder.
   *
   * @throws InputException if there is no such library
   */
  public TreeSource locate(String name, Path folder) {
    return catalog.resource(name).orElseGet(() -> TreeSource.OnDisk.in(folder, name));
  }

  /** Returns the file that a name written in another means, or throws an {@link InputException}. */
  public TreeSource resolve(TreeSource from, String name) {
    return catalog.resolve(from, name);
  }

  /**
   * Loads a file's main tree.
   *
   * @throws InputException with every fault of that tree and its subtrees
   */
  public Tree load(TreeSource source, TreeHost host) {
    var problems = new Problems();
    var project = new Project(source, catalog, reader, problems);
    project.checkMain(true);
    return build(project, project.main(), host, problems);
  }

  /** Loads the tree with the given ID, from a file or its includes. */
  public Tree load(TreeSource source, String treeId, TreeHost host) {
    var problems = new Problems();
    var project = new Project(source, catalog, reader, problems);
    Optional<Definition> tree = Optional.ofNullable(project.trees().get(treeId));
    if (tree.isEmpty()) {
      problems.error(
          project.place(),
          "there is no tree '" + treeId + "'" + NearMatch.hint(treeId, project.trees().keySet()));
    }
    return build(project, tree, host, problems);
  }

  /**
   * Reads a file and as many of its includes as can be read, without checking the trees.
   *
   * @throws InputException if the file itself is no tree file
   */
  public Project open(TreeSource source) {
    return new Project(source, catalog, reader, new Problems());
  }

  /**
   * Finds all that is wrong with every tree in a file and its includes. Never throws for bad input.
   *
   * @param palette declares nodes whose code is elsewhere, as do the files' own models
   */
  public List<Problem> check(TreeSource source, Palette palette) {
    var problems = new Problems();
    try {
      check(new Project(source, catalog, reader, problems), palette, problems);
    } catch (InputException e) {
      for (Fault fault : e.faults()) {
        problems.error(new Place(fault.source(), fault.line(), -1), fault.message());
      }
    }
    return problems.list();
  }

  /** Returns the nodes of a project that nothing declares, each as its uses suggest. */
  public List<Declaration> undeclared(Project project, Palette palette) {
    return Usage.undeclared(catalog, project, palette);
  }

  /** Names new declarations, and points out those that may hide a misspelling or a mistake. */
  public String describe(List<Declaration> declarations) {
    return declarations.stream()
        .map(Declaration::id)
        .map(
            id ->
                id
                    + NearMatch.closest(id, catalog.ids())
                        .map(
                            near ->
                                near.equals(id)
                                    ? " (in place of the installed one)"
                                    : " (or did you mean " + near + "?)")
                        .orElse(""))
        .collect(Collectors.joining(", "));
  }

  private void check(Project project, Palette palette, Problems problems) {
    project.checkMain(false);
    Portability.check(project, catalog, problems);
    var compiler =
        new Compiler(catalog, project, TypeLookup.forChecking(catalog, project, palette), problems);
    var trees = new ArrayList<>(project.main().stream().toList());
    project.trees().values().stream()
        .filter(tree -> !trees.contains(tree))
        .toList()
        .forEach(trees::add);
    List<Optional<Compiler.Compiled>> compiled = trees.stream().map(compiler::compile).toList();
    // A tree is built where it is called, with its remappings; only the others are built alone.
    long budget = 2L * Parts.MOST;
    for (int i = 0; i < trees.size() && budget > 0; i++) {
      boolean main = i == 0 && project.main().isPresent();
      if (compiled.get(i).isPresent() && (main || !compiler.isCalled(trees.get(i)))) {
        Compiler.Compiled tree = compiled.get(i).orElseThrow();
        TreeBuilder.check(
            tree.spec(),
            catalog.constants(),
            main ? declaredKeys(project, trees.get(i)) : key -> true,
            problems);
        budget -= tree.size();
      }
    }
  }

  private static Predicate<String> declaredKeys(Project project, Definition tree) {
    return project.palette().subtrees().getOrDefault(tree.id(), List.of()).stream()
            .map(Port::name)
            .toList()
        ::contains;
  }

  private Tree build(Project project, Optional<Definition> tree, TreeHost host, Problems problems) {
    var compiler =
        new Compiler(catalog, project, TypeLookup.forRunning(catalog, project), problems);
    Optional<NodeSpec> root = tree.flatMap(compiler::compile).map(Compiler.Compiled::spec);
    if (root.isEmpty()) {
      problems.throwErrors();
    }
    return TreeBuilder.build(
        tree.orElseThrow().id(), root.orElseThrow(), catalog.constants(), host, problems);
  }
}
