package org.pitchwork.ui.tree.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.studio.Studio;

/** A tab for each open file; they narrow to fit. A dot marks unsaved changes. */
final class FileTabs {
  private static final int HEIGHT = 26;

  private final Editor editor;
  private final Composite row;
  private final List<FlatButton> tabs = new ArrayList<>();
  private final FlatButton close;

  FileTabs(Composite bar, Editor editor) {
    this.editor = editor;
    row = new Composite(bar, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(10, HEIGHT).applyTo(row);
    close =
        FlatButton.tool(row, "close", "Close file", () -> editor.file().ifPresent(editor::close));
  }

  void follow(Studio studio) {
    studio.follow(
        row,
        () ->
            List.of(
                List.copyOf(editor.tabs()),
                editor.file(),
                editor.workspace().version(),
                row.getSize()),
        this::refresh);
  }

  private void refresh() {
    List<OpenFile> files = List.copyOf(editor.tabs());
    while (tabs.size() > files.size()) {
      tabs.remove(files.size()).dispose();
    }
    close.setVisible(!files.isEmpty());
    int room = row.getSize().x - HEIGHT;
    int x = 0;
    for (int i = 0; i < files.size(); i++) {
      OpenFile file = files.get(i);
      if (i == tabs.size()) {
        tabs.add(new FlatButton(row, FlatButton.Kind.ROW, "", ""));
      }
      FlatButton tab = Ui.name(tabs.get(i), "Tab " + file).onPress(() -> editor.show(file));
      boolean shown = editor.file().equals(Optional.of(file));
      tab.show(FlatButton.Kind.ROW, "", (file.isChanged() ? "• " : "") + file);
      tab.setToolTipText(file.source().name().replace("&", "&&"));
      tab.setSelected(shown);
      int width = Math.min(tab.computeSize(SWT.DEFAULT, HEIGHT).x, room / (files.size() - i));
      tab.setBounds(x, 0, width, HEIGHT);
      x += width;
      room -= width;
      if (shown) {
        close.setBounds(x, 0, HEIGHT, HEIGHT);
        x += HEIGHT;
      }
    }
  }
}
