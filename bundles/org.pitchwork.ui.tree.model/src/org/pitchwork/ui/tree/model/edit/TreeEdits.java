package org.pitchwork.ui.tree.model.edit;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.engine.Problem;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlEdit;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.tree.xml.document.XmlText;
import org.pitchwork.tree.xml.upgrade.Upgrade;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.edit.Surgery.Result;
import org.pitchwork.ui.tree.model.files.Focus;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.OwnCopy;
import org.pitchwork.ui.tree.model.files.Spot;
import org.pitchwork.ui.tree.model.files.TreeProject;

/** The edits of whole trees and of the file in focus. */
public final class TreeEdits {
  /** Controls that mean the same when a run of their children is put into another of their type. */
  private static final Set<String> NESTING =
      Set.of("Sequence", "ReactiveSequence", "Fallback", "ReactiveFallback", "Selector");

  private final Editor editor;
  private final Edits edits;

  public TreeEdits(Editor editor) {
    this.editor = editor;
    edits = new Edits(editor);
  }

  /** Adds an empty tree to the file, and shows it. */
  public void create(String typed) {
    OpenFile file = treeFile();
    String id = freeId(editor.project(), typed);
    XmlDocument changed = define(file.editable(), id, "");
    editor
        .workspace()
        .change(
            "add the tree " + id,
            "",
            () -> Map.of(file, file.with(changed)),
            () ->
                Nodes.trees(changed).stream()
                    .filter(tree -> Nodes.subject(tree).equals(id))
                    .forEach(tree -> editor.reveal(new Spot(List.of(), file.ref(tree)))));
  }

  /** Deletes the tree that is shown. Its calls stay, and are marked as faults. */
  public void delete() {
    XmlElement tree = shownTree();
    XmlEdit edit = treeFile().editable().edit().remove(tree);
    XmlElement root = tree.parent().orElseThrow();
    change(
        "delete the tree",
        root.value(Nodes.MAIN).equals(tree.value("ID")) ? edit.unset(root, Nodes.MAIN) : edit);
  }

  /** Makes the tree that is shown the one that its file runs. */
  public void makeMain() {
    XmlDocument document = treeFile().editable();
    shownTree()
        .value("ID")
        .ifPresent(
            id ->
                change(
                    "choose the main tree", document.edit().set(document.root(), Nodes.MAIN, id)));
  }

  public void include(Path other) {
    OpenFile file = treeFile();
    XmlDocument document = file.editable();
    String path =
        OwnCopy.relative(
            file.path()
                .orElseThrow(
                    () ->
                        new InputException(
                            "save a change first, so that " + file + " has a folder")),
            other);
    int position =
        document.root().children("include").stream()
            .mapToInt(include -> Nodes.position(include) + 1)
            .max()
            .orElse(0);
    change(
        "include " + path,
        document
            .edit()
            .insert(document.root(), position, "<include path=\"" + XmlText.escape(path) + "\"/>"));
  }

  /** Converts a version 3 file, and returns where the meaning could not be kept. */
  public List<Problem> upgrade() {
    OpenFile file = treeFile();
    Upgrade upgrade =
        Upgrade.of(new TreeFile(file.source(), file.editable()), editor.project().borrowed());
    editor
        .workspace()
        .change("convert to version 4", () -> Map.of(file, file.with(upgrade.document())));
    return upgrade.warnings();
  }

  /** Moves the selection to a new tree, which shares the blackboard, and calls that instead. */
  public void extract(String typed) {
    List<Item> items = edits.branches();
    List<XmlElement> nodes = Edits.elements(items);
    String id = freeId(editor.project(), typed);
    refuseSharedPrivateKeys(items);
    edits.apply(
        "extract " + id,
        items.get(0),
        document -> {
          XmlElement first = nodes.get(0);
          XmlDocument grouped =
              nodes.size() == 1
                  ? document
                  : Surgery.wrap(document, nodes, group(nodes), false).document();
          XmlElement branch = grouped.elements().get(first.index());
          String name =
              branch.value("name").map(text -> " name=\"" + XmlText.escape(text) + "\"").orElse("");
          String call =
              "<SubTree ID=\"" + XmlText.escape(id) + "\"" + name + " _autoremap=\"true\"/>";
          return new Result(
              define(grouped.edit().replace(branch, call).apply(), id, grouped.copy(branch)),
              List.of(first.index()));
        });
  }

  /** Replaces the selected SubTree by a copy of its tree, which stays for other callers. */
  public void inline() {
    Item call = edits.branches().get(0);
    String xml = new Inlining(editor.project(), call).xml();
    edits.apply(
        "inline " + call,
        call,
        document ->
            new Result(
                document.edit().replace(call.element(), xml).apply(),
                List.of(call.element().index())));
  }

  static String freeId(TreeProject project, String typed) {
    String id = typed.strip();
    if (id.isEmpty() || project.trees().containsKey(id)) {
      throw new InputException(
          id.isEmpty() ? "give the tree a name" : "there is a tree '" + id + "' already");
    }
    return id;
  }

  /** Adds a tree after the last. A file's only tree was its main one, and stays so. */
  private static XmlDocument define(XmlDocument document, String id, String body) {
    List<XmlElement> trees = Nodes.trees(document);
    XmlElement root = document.root();
    XmlEdit edit = document.edit();
    if (trees.size() == 1 && root.attribute(Nodes.MAIN).isEmpty()) {
      String main = Nodes.subject(trees.get(0));
      edit.set(root, Nodes.MAIN, main).set(trees.get(0), "ID", main);
    }
    int position =
        trees.isEmpty() ? root.children().size() : Nodes.position(trees.get(trees.size() - 1)) + 1;
    XmlDocument changed =
        edit.insert(root, position, "<BehaviorTree ID=\"" + XmlText.escape(id) + "\"/>").apply();
    return body.isEmpty()
        ? changed
        : changed.edit().insert(changed.root().children().get(position), 0, body).apply();
  }

  private static String group(List<XmlElement> nodes) {
    XmlElement parent = nodes.get(0).parent().orElseThrow();
    if (!NESTING.contains(Nodes.subject(parent))
        || Collections.indexOfSubList(parent.children(), nodes) < 0) {
      throw new InputException("select one branch, or neighbours in a Sequence or Fallback");
    }
    return "<" + Nodes.subject(parent) + "/>";
  }

  private void refuseSharedPrivateKeys(List<Item> items) {
    var keys = new Keys(editor.project());
    XmlDocument document = items.get(0).file().document();
    Set<XmlElement> inside =
        Set.copyOf(
            items.stream()
                .flatMap(item -> Nodes.branch(document, item.element()).stream())
                .toList());
    XmlElement tree = items.get(0).node().tree().flatMap(NodeRef::element).orElseThrow();
    Set<String> outside =
        keys.of(Nodes.branch(document, tree).stream().filter(node -> !inside.contains(node)));
    for (String key : keys.of(inside.stream())) {
      if (key.startsWith("_") && outside.contains(key)) {
        throw new InputException("a subtree cannot share '" + key + "', as it starts with '_'");
      }
    }
  }

  private OpenFile treeFile() {
    return editor
        .file()
        .filter(file -> !file.isRuleBase())
        .orElseThrow(() -> new InputException("open or make a tree file first"));
  }

  private XmlElement shownTree() {
    return editor
        .focus()
        .map(Focus::tree)
        .flatMap(NodeRef::element)
        .orElseThrow(() -> new InputException("no tree is shown"));
  }

  private void change(String label, XmlEdit edit) {
    OpenFile file = treeFile();
    editor.workspace().change(label, () -> Map.of(file, file.with(edit.apply())));
  }
}
