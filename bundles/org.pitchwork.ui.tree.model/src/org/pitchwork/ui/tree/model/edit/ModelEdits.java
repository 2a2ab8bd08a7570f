package org.pitchwork.ui.tree.model.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.xml.Declaration;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.TreeProject;

/** The edits of a project's TreeNodesModel. New declarations go into its first file. */
public final class ModelEdits {
  private final Editor editor;

  public ModelEdits(Editor editor) {
    this.editor = editor;
  }

  /** Returns what {@link #declareUnknown} would declare. */
  public List<Declaration> unknown() {
    return editor
        .file()
        .filter(file -> !file.isRuleBase())
        .map(file -> editor.projects().undeclared(editor.project()))
        .orElse(List.of());
  }

  /** Declares all unknown nodes as they are used, in one step, and returns them. */
  public List<Declaration> declareUnknown() {
    List<Declaration> found = unknown();
    add("declare the unknown nodes", found);
    return found;
  }

  /** Returns the selected node's declaration in the project, or a guess at it if it has none. */
  public Optional<Declaration> ofSelection() {
    return editor
        .current()
        .map(item -> TreeFile.typeId(item.element()))
        .flatMap(
            id ->
                Optional.ofNullable(editor.project().declared().nodes().get(id))
                    .map(Declaration::of)
                    .or(
                        () ->
                            unknown().stream().filter(guess -> guess.id().equals(id)).findFirst()));
  }

  /**
   * Adds a declaration, or replaces that of the node which was {@code edited}.
   *
   * @throws InputException if it cannot be used
   */
  public void declare(Declaration declaration, String edited) {
    String id = declaration.id();
    check(declaration);
    for (OpenFile file : editor.project().files()) {
      Optional<XmlElement> old = Declaration.entry(file.document(), id);
      if (old.isPresent() && !id.equals(edited)) {
        throw new InputException(file + " declares '" + id + "' already");
      }
      if (old.isPresent()) {
        XmlDocument document = file.editable();
        change(
            "change " + id,
            file,
            document.edit().replace(old.get(), declaration.replacing(document, old.get())).apply());
        return;
      }
    }
    add("declare " + id, List.of(declaration));
  }

  private void check(Declaration declaration) {
    String id = declaration.id();
    TreeProject project = editor.project();
    if (!id.matches("\\p{L}[\\p{L}\\p{N}_-]*")) {
      throw new InputException(
          "a node's name starts with a letter, and has letters, digits and '_'");
    }
    boolean reserved =
        List.of("SubTree", "Action", "Condition", "Control", "Decorator").contains(id)
            || project.types().containsKey(StandardNodes.ID + ":" + id);
    if (project.trees().containsKey(id)
        || (reserved && !project.declared().nodes().containsKey(id))) {
      throw new InputException("'" + id + "' is the name of a standard node or of a tree");
    }
    var names = new HashSet<String>();
    for (Declaration.Field port : declaration.ports()) {
      try {
        Port.input(port.name(), PortType.ANY, "");
      } catch (IllegalArgumentException e) {
        throw new InputException(String.valueOf(e.getMessage()));
      }
      if (!names.add(port.name())) {
        throw new InputException("there are two ports called '" + port.name() + "'");
      }
    }
  }

  private void add(String label, List<Declaration> declarations) {
    OpenFile root = editor.project().root();
    if (root.isRuleBase()) {
      throw new InputException("open or make a tree file first");
    }
    change(label, root, Declaration.addAll(root.editable(), declarations));
  }

  private void change(String label, OpenFile file, XmlDocument changed) {
    editor.workspace().change(label, () -> Map.of(file, file.with(changed)));
  }
}
