package org.pitchwork.ui.tree.model.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.xml.document.XmlEdit;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Revision;
import org.pitchwork.ui.tree.model.files.TreeProject;

/** Renames across all files of the project in focus. */
public final class Renames {
  private final Editor editor;

  public Renames(Editor editor) {
    this.editor = editor;
  }

  /** Renames a tree, its calls, its model and the choice of it as the main tree. */
  public void tree(String old, String typed) {
    if (typed.strip().equals(old)) {
      return;
    }
    String id = TreeEdits.freeId(editor.project(), typed);
    everywhere(
        "rename " + old,
        (edit, element) -> {
          String attribute = element.parent().isEmpty() ? Nodes.MAIN : "ID";
          boolean namesTrees =
              element.parent().isEmpty() || Nodes.isTree(element) || Nodes.isCall(element);
          if (namesTrees
              && element
                  .value(attribute)
                  .orElse(Nodes.isTree(element) ? Nodes.TREE : "")
                  .equals(old)) {
            edit.set(element, attribute, id);
          }
        });
  }

  /**
   * Renames a key in every tree, and in the remappings between them. Since the new name must be
   * unused, the trees share just the entries that they shared before.
   */
  public void key(String old, String typed) {
    TreeProject project = editor.project();
    var keys = new Keys(project);
    String name = typed.strip();
    if (name.equals(old)) {
      return;
    }
    if (!name.matches("(?!(name|ID|true|false)$)[\\p{L}_][\\p{L}\\p{N}_]*")) {
      throw new InputException("'" + name + "' cannot be a key; use letters, digits and '_'");
    }
    if (keys.all().contains(name) || project.constants().containsKey(name)) {
      throw new InputException("'" + name + "' is in use; renaming would merge two entries");
    }
    if (name.startsWith("_") != old.startsWith("_")) {
      throw new InputException(
          "a leading '_' keeps an entry from subtrees, so it must stay as it is");
    }
    UnaryOperator<String> rename =
        key -> key.equals(old) ? name : key.equals("@" + old) ? "@" + name : key;
    everywhere(
        "rename " + old,
        (edit, element) -> {
          if (isSubtreePort(element)) {
            element
                .value("name")
                .filter(old::equals)
                .ifPresent(port -> edit.set(element, "name", name));
            element
                .value("default")
                .filter(("{" + old + "}")::equals)
                .ifPresent(text -> edit.set(element, "default", "{" + name + "}"));
          } else if (Nodes.isCall(element)) {
            renameInCall(edit, element, keys.changes(element, rename), old, name);
          } else if (isNode(element)) {
            keys.rename(edit, element, rename);
          }
        });
  }

  /** The model's defaults are renamed in the model, and "{=}" follows its port. */
  private static void renameInCall(
      XmlEdit edit, XmlElement call, Map<String, String> changes, String old, String name) {
    changes.forEach(
        (attribute, value) -> {
          if (call.value(attribute).filter(written -> !written.equals("{=}")).isPresent()) {
            edit.set(call, attribute, value);
          }
        });
    edit.renameAttribute(call, old, name);
  }

  private static boolean isSubtreePort(XmlElement element) {
    return element
        .parent()
        .filter(Nodes::isCall)
        .flatMap(XmlElement::parent)
        .filter(model -> model.tag().equals("TreeNodesModel"))
        .isPresent();
  }

  private static boolean isNode(XmlElement element) {
    return element.parent().filter(parent -> Nodes.isTree(parent) || isNode(parent)).isPresent();
  }

  private void everywhere(String label, BiConsumer<XmlEdit, XmlElement> change) {
    var revisions = new LinkedHashMap<OpenFile, Revision>();
    for (OpenFile file : editor.project().files()) {
      if (!file.isRuleBase()) {
        XmlEdit edit = file.editable().edit();
        file.document().elements().forEach(element -> change.accept(edit, element));
        revisions.put(file, file.with(edit.apply()));
      }
    }
    editor.workspace().change(label, () -> revisions);
  }
}
