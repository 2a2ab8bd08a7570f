package org.pitchwork.ui.tree.model.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.xml.Clash;
import org.pitchwork.tree.xml.Declaration;
import org.pitchwork.tree.xml.Palette;
import org.pitchwork.tree.xml.Project;
import org.pitchwork.tree.xml.TreeLoader;
import org.pitchwork.tree.xml.document.XmlElement;

/** Groups the open files by their includes, opening what they name. It follows plugin installs. */
public final class Projects {
  private final Workspace workspace;
  private final Supplier<List<NodeLibrary>> installed;
  private final Palettes palettes = new Palettes();
  private final Map<String, NodeType> types = new HashMap<>();
  private final Map<String, Object> constants = new HashMap<>();
  private List<NodeLibrary> libraries = List.of();
  private TreeLoader loader = new TreeLoader(libraries);
  private List<TreeProject> all = List.of();
  private List<Integer> builtFor = List.of();
  private int version;

  public Projects(Workspace workspace, Supplier<List<NodeLibrary>> installed) {
    this.workspace = workspace;
    this.installed = installed;
  }

  /** Returns a number that changes with the files, the palettes and the libraries. */
  public int version() {
    refresh();
    return version;
  }

  public Palettes palettes() {
    return palettes;
  }

  public List<NodeLibrary> libraries() {
    refresh();
    return libraries;
  }

  public TreeLoader loader() {
    refresh();
    return loader;
  }

  /** Returns a project for each open file that no other includes. */
  public List<TreeProject> all() {
    refresh();
    return all;
  }

  /** Returns the project in which an open file is edited and checked. */
  public TreeProject of(OpenFile file) {
    return all().stream()
        .filter(project -> project.files().contains(file))
        .findFirst()
        .orElseGet(() -> rootedAt(file));
  }

  /** Returns the rule base that a node names, if it can be read. */
  public Optional<OpenFile> ruleBase(OpenFile file, XmlElement node) {
    try {
      return node.value("rules")
          .filter(name -> Nodes.subject(node).equals("FuzzySelector"))
          .map(name -> workspace.open(loader.resolve(file.source(), name)));
    } catch (InputException e) {
      // Checking reports it at the node.
      return Optional.empty();
    }
  }

  /** Returns the nodes of a project that nothing declares, each as its uses suggest. */
  public List<Declaration> undeclared(TreeProject project) {
    TreeLoader drafts =
        loader().withDrafts(source -> Optional.of(workspace.open(source).document()));
    return drafts.undeclared(drafts.open(project.root().source()), project.borrowed());
  }

  /** Returns a file with what it includes, whoever includes it. */
  public TreeProject rootedAt(OpenFile root) {
    var opened = new HashMap<>(Map.of(root.source(), root));
    Project project =
        loader
            .withDrafts(
                source -> Optional.of(opened.computeIfAbsent(source, workspace::open).document()))
            .open(root.source());
    var files = new LinkedHashSet<OpenFile>();
    project.files().forEach(file -> files.add(opened.get(file.source())));
    var unknown = new LinkedHashSet<String>();
    for (OpenFile file : List.copyOf(files)) {
      Nodes.all(file.document())
          .forEach(
              node -> {
                ruleBase(file, node).ifPresent(files::add);
                if (!Nodes.isCall(node) && !types.containsKey(Nodes.subject(node))) {
                  unknown.add(Nodes.subject(node));
                }
              });
    }
    var trees = new LinkedHashMap<String, NodeRef>();
    project
        .trees()
        .forEach(
            (id, tree) ->
                trees.put(
                    id,
                    opened
                        .computeIfAbsent(tree.file().source(), workspace::open)
                        .ref(tree.element())));
    unknown.removeAll(project.palette().nodes().keySet());
    Palette borrowed = palettes.declaring(unknown, root);
    return new TreeProject(
        List.copyOf(files),
        trees,
        project.main().map(tree -> trees.get(tree.id())),
        ranked(project.palette(), borrowed),
        Map.copyOf(constants),
        borrowed,
        project.palette());
  }

  /** Ranks the types as checking does. */
  private Map<String, NodeType> ranked(Palette declared, Palette borrowed) {
    var ranked = new HashMap<>(types);
    declared
        .nodes()
        .forEach(
            (id, type) ->
                ranked.merge(
                    id,
                    type,
                    (installed, own) ->
                        Clash.declarationWins(
                                own, installed, types.containsKey(StandardNodes.ID + ":" + id))
                            ? own
                            : installed));
    borrowed
        .nodes()
        .forEach(
            (id, type) -> ranked.put(id, types.getOrDefault(StandardNodes.ID + ":" + id, type)));
    return ranked;
  }

  private void refresh() {
    List<NodeLibrary> now = installed.get();
    if (!now.equals(libraries)) {
      takeUp(now);
    } else if (builtFor.equals(List.of(workspace.version(), palettes.version()))) {
      return;
    }
    var projects = new ArrayList<TreeProject>();
    for (OpenFile file : workspace.files()) {
      if (projects.stream().noneMatch(project -> project.files().contains(file))) {
        TreeProject project = rootedAt(file);
        projects.removeIf(other -> project.files().contains(other.root()));
        projects.add(project);
      }
    }
    all = List.copyOf(projects);
    builtFor = List.of(workspace.version(), palettes.version());
    version++;
  }

  private void takeUp(List<NodeLibrary> now) {
    libraries = now;
    loader = new TreeLoader(now);
    types.clear();
    constants.clear();
    for (NodeLibrary library : now) {
      library.constants().forEach(constants::putIfAbsent);
      for (NodeType type : library.nodeTypes()) {
        types.put(library.id() + ":" + type.id(), type);
        types.merge(
            type.id(),
            type,
            (first, later) -> library.id().equals(StandardNodes.ID) ? later : first);
      }
    }
  }
}
