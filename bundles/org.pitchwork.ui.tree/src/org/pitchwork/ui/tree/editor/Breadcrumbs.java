package org.pitchwork.ui.tree.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.studio.Studio;

/** The trees through which the user came to the one that is shown. */
final class Breadcrumbs {
  private static final int MOST = 4;

  private Breadcrumbs() {}

  static void add(Composite bar, Studio studio) {
    Composite row = Ui.wide(new Composite(bar, SWT.NONE));
    ((GridData) row.getLayoutData()).heightHint = 26;
    GridLayoutFactory.fillDefaults().numColumns(MOST + 1).spacing(0, 0).applyTo(row);
    Editor editor = studio.editor;
    Ui.name(row, "Breadcrumbs");
    Ui.describe(row, () -> String.join(" > ", names(editor)));
    studio.follow(
        row,
        () -> names(editor),
        () -> {
          Ui.empty(row);
          List<String> names = names(editor);
          int first = Math.max(0, names.size() - MOST);
          if (first > 0) {
            new FlatButton(row, FlatButton.Kind.QUIET, "", "…")
                .onPress(() -> editor.leaveTo(first - 1));
          }
          for (int i = first; i < names.size(); i++) {
            int crumb = i;
            String name = names.get(i) + (i + 1 < names.size() ? "  ›" : "");
            var button =
                new FlatButton(row, FlatButton.Kind.QUIET, "", name)
                    .onPress(() -> editor.leaveTo(crumb));
            button.setSelected(i + 1 == names.size());
          }
          row.layout();
        });
  }

  private static List<String> names(Editor editor) {
    return editor.focus().stream()
        .flatMap(focus -> Stream.concat(focus.trail().stream(), Stream.of(focus.tree())))
        .flatMap(node -> node.tree().stream())
        .map(NodeRef::label)
        .toList();
  }
}
