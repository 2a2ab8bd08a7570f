package org.pitchwork.ui.tree.model.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.ui.tree.model.diagram.Diagram;
import org.pitchwork.ui.tree.model.diagram.Folds;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.diagram.Ruler;
import org.pitchwork.ui.tree.model.files.Focus;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Projects;
import org.pitchwork.ui.tree.model.files.Spot;
import org.pitchwork.ui.tree.model.files.TreeProject;
import org.pitchwork.ui.tree.model.files.Workspace;

/** The tabs, the tree that is shown, and the selection in it. */
public final class Editor {
  /** A bigger tree opens with its lower levels folded. */
  private static final int MOST_AT_FIRST_SIGHT = 400;

  private final Workspace workspace = new Workspace();
  private final Projects projects;
  private final Folds folds = new Folds();
  private final Ruler ruler;
  private final List<OpenFile> tabs = new ArrayList<>();
  private final Map<OpenFile, Focus> lastSeen = new HashMap<>();
  private final Set<NodeRef> seenTrees = new HashSet<>();
  private boolean sideways = true;
  private boolean portable;
  private Diagram diagram = Diagram.EMPTY;
  private List<Object> drawnFor = List.of();

  public Editor(Supplier<List<NodeLibrary>> libraries, Ruler ruler) {
    this.ruler = ruler;
    projects = new Projects(workspace, libraries);
  }

  public Workspace workspace() {
    return workspace;
  }

  public Projects projects() {
    return projects;
  }

  public List<OpenFile> tabs() {
    focus();
    return Collections.unmodifiableList(tabs);
  }

  /** Returns what is shown. If an edit has taken that tree away, it is another of the file. */
  public Optional<Focus> focus() {
    workspace.focus().ifPresent(this::settle);
    return workspace.focus();
  }

  public Optional<OpenFile> file() {
    return focus().map(Focus::file);
  }

  /** Returns the project of the file that the user came from, or throws if nothing is open. */
  public TreeProject project() {
    Focus focus = focus().orElseThrow(() -> new InputException("open or make a tree file first"));
    return projects.of(focus.trail().isEmpty() ? focus.file() : focus.trail().get(0).file());
  }

  public boolean isSideways() {
    return sideways;
  }

  public void setSideways(boolean leftToRight) {
    sideways = leftToRight;
  }

  /** Keeps the palette to what BehaviorTree.CPP and Nav2 have; all nodes are still known. */
  public void offerOnlyPortableNodes() {
    portable = true;
  }

  boolean offers(NodeLibrary library) {
    return !portable || library.id().equals(StandardNodes.ID) || library.id().equals("nav2");
  }

  /** Returns the picture of the tree in focus: the same object for as long as it is the same. */
  public Diagram diagram() {
    Optional<Focus> focus = focus();
    List<Object> wanted =
        List.of(
            focus.map(shown -> shown.selecting(List.of())),
            projects.version(),
            folds.version(),
            sideways);
    if (!wanted.equals(drawnFor)) {
      drawnFor = wanted;
      diagram =
          focus
              .map(shown -> Diagram.of(shown, project(), folds, ruler, sideways))
              .orElse(Diagram.EMPTY);
    }
    return diagram;
  }

  /** Returns the selected items, the one that was selected last at the end. */
  public List<Item> selection() {
    Diagram shown = diagram();
    return focus().stream()
        .flatMap(focus -> focus.selection().stream())
        .flatMap(spot -> shown.find(spot).stream())
        .toList();
  }

  /** Returns the item that was selected last, or else the one for the tree itself. */
  public Optional<Item> current() {
    return selection().stream().reduce((first, second) -> second).or(() -> diagram().root());
  }

  public void select(List<Item> items) {
    selectSpots(items.stream().map(Item::spot).distinct().toList());
  }

  /**
   * Opens a file in a tab, or throws an {@link InputException}. One that only includes others, as a
   * Groot2 project does, opens on their main or first tree.
   */
  public OpenFile open(TreeSource source) {
    OpenFile file = workspace.open(source);
    show(file);
    if (Nodes.trees(file.document()).isEmpty() && file.revision().fault().isEmpty()) {
      TreeProject project = projects.rootedAt(file);
      project
          .main()
          .or(() -> project.trees().values().stream().findFirst())
          .ifPresent(tree -> go(new Focus(tree, List.of(), List.of())));
    }
    return file;
  }

  /** Shows a file as it was left. */
  public void show(OpenFile file) {
    go(lastSeen.getOrDefault(file, new Focus(NodeRef.none(file), List.of(), List.of())));
  }

  /** Shows a node or a tree and selects it, unfolding what hides it. */
  public void reveal(Spot spot) {
    NodeRef node = spot.node();
    if (node.tree().isEmpty()) {
      show(node.file());
      return;
    }
    go(new Focus(node.tree().get(), spot.calls(), List.of(spot)));
    unfoldTo(spot);
  }

  /** Opens the tree that a SubTree runs, leaving a breadcrumb. */
  public void enter(Item call) {
    NodeRef tree =
        project()
            .called(call.element())
            .orElseThrow(
                () ->
                    new InputException(
                        "there is no tree '" + Nodes.subject(call.element()) + "' to open"));
    go(
        new Focus(
            tree,
            Stream.concat(call.spot().calls().stream(), Stream.of(call.node())).toList(),
            List.of()));
  }

  /** Goes back to a SubTree of the trail. */
  public void leaveTo(int crumb) {
    focus()
        .map(Focus::trail)
        .filter(trail -> crumb >= 0 && crumb < trail.size())
        .ifPresent(
            trail -> reveal(new Spot(List.copyOf(trail.subList(0, crumb)), trail.get(crumb))));
  }

  /** Closes a tab. Its project stays open while it has other tabs or unsaved changes. */
  public void close(OpenFile file) {
    boolean wasShown = file().equals(Optional.of(file));
    List<OpenFile> unused = new ArrayList<>(projects.of(file).files());
    tabs.remove(file);
    if (unused.stream().noneMatch(other -> other.isChanged() || tabs.contains(other))) {
      TreeProject own = projects.of(file);
      projects.all().stream()
          .filter(other -> !other.root().equals(own.root()))
          .forEach(other -> unused.removeAll(other.files()));
      workspace.close(unused);
      lastSeen.keySet().removeAll(unused);
    }
    if (wasShown) {
      workspace.setFocus(Optional.empty());
      tabs.stream().reduce((first, second) -> second).ifPresent(this::show);
    }
  }

  public void fold(Item item, boolean folded) {
    if (item.canFold()) {
      folds.set(item.node(), !folded);
    }
  }

  /** Unfolds every branch below an item. Subtrees, which may be huge, open one level a time. */
  public void unfoldAll(Item top) {
    for (Item item : diagram().items()) {
      if (item.isFolded() && item.isWithin(top)) {
        Nodes.branch(item.file().document(), item.element()).stream()
            .filter(node -> !node.children().isEmpty() || node.equals(item.element()))
            .forEach(node -> folds.set(item.file().ref(node), true));
      }
    }
  }

  /** Selects elements that an edit has just made or moved, in the use of the tree that it had. */
  void selectElements(Item beside, List<Integer> indexes) {
    OpenFile file = beside.file();
    List<Spot> spots =
        indexes.stream()
            .map(
                index ->
                    new Spot(
                        beside.spot().calls(), file.ref(file.document().elements().get(index))))
            .toList();
    spots.stream().findFirst().ifPresent(this::unfoldTo);
    selectSpots(spots);
  }

  private void selectSpots(List<Spot> spots) {
    workspace.setFocus(focus().map(focus -> focus.selecting(spots)));
  }

  private void unfoldTo(Spot spot) {
    for (Optional<XmlElement> at = spot.node().element().flatMap(XmlElement::parent);
        at.isPresent();
        at = at.get().parent()) {
      folds.set(spot.node().file().ref(at.get()), true);
    }
  }

  private void go(Focus focus) {
    focus();
    workspace.endRun();
    settle(focus);
  }

  private void settle(Focus wanted) {
    OpenFile file = wanted.file();
    Focus focus =
        wanted.tree().element().filter(Nodes::isTree).isPresent()
            ? wanted
            : new Focus(firstTree(file), List.of(), List.of());
    if (seenTrees.add(focus.tree())) {
      focus.tree().element().ifPresent(tree -> foldIfBig(file, tree));
    }
    if (!tabs.contains(file)) {
      tabs.add(file);
    }
    lastSeen.put(file, focus);
    workspace.setFocus(Optional.of(focus));
  }

  private static NodeRef firstTree(OpenFile file) {
    List<XmlElement> trees = Nodes.trees(file.document());
    return trees.stream()
        .filter(tree -> tree.value("ID").equals(file.document().root().value(Nodes.MAIN)))
        .findFirst()
        .or(() -> trees.stream().findFirst())
        .map(file::ref)
        .orElse(NodeRef.none(file));
  }

  private void foldIfBig(OpenFile file, XmlElement tree) {
    List<XmlElement> level = tree.children();
    for (int shown = level.size(); !level.isEmpty(); ) {
      List<XmlElement> next = level.stream().flatMap(node -> node.children().stream()).toList();
      shown += next.size();
      if (shown > MOST_AT_FIRST_SIGHT) {
        level.stream()
            .filter(node -> !node.children().isEmpty())
            .forEach(node -> folds.set(file.ref(node), false));
        return;
      }
      level = next;
    }
  }
}
