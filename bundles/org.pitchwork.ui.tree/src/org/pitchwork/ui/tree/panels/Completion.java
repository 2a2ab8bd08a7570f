package org.pitchwork.ui.tree.panels;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.studio.Overlay;
import org.pitchwork.ui.tree.studio.Rows;
import org.pitchwork.ui.tree.studio.Studio;

/** The list of keys and values under the field that is being typed in. */
final class Completion {
  private final Studio studio;
  private final Composite column;
  private final Rows<String> rows;
  private Optional<Text> served = Optional.empty();

  Completion(Composite page, Studio studio) {
    this.studio = studio;
    column = Overlay.of(page);
    rows = new Rows<String>(column, "Completions", List::of, 100).onChoose(this::accept);
    Ui.fill(rows.table());
  }

  /** Down or Ctrl+Space opens the list. Enter takes its selection, or else is {@code done}. */
  void serve(Text field, Function<String, List<String>> offers, Runnable done) {
    field.addListener(
        SWT.KeyDown,
        event -> {
          boolean asked = event.keyCode == SWT.SPACE && (event.stateMask & SWT.CTRL) != 0;
          if (served.isEmpty() && (asked || event.keyCode == SWT.ARROW_DOWN)) {
            event.doit = false;
            offer(field, offers.apply(field.getText()));
          }
          rows.steer(event);
        });
    field.addListener(
        SWT.DefaultSelection, event -> rows.selected().ifPresentOrElse(this::accept, done));
    field.addListener(
        SWT.FocusOut,
        event ->
            studio.desk.later(
                column,
                () -> {
                  if (served.equals(Optional.of(field))
                      && !field.isDisposed()
                      && !field.isFocusControl()
                      && !rows.table().isFocusControl()) {
                    hide();
                  }
                }));
    field.addListener(SWT.Dispose, event -> studio.desk.later(column, this::hide));
  }

  void offer(Text field, List<String> texts) {
    hide();
    if (!texts.isEmpty()) {
      served = Optional.of(field);
      rows.show(texts);
      Rectangle at = field.getBounds();
      Overlay.show(
          column,
          field.getParent(),
          new Rectangle(
              at.x, at.y + at.height, at.width, texts.size() * rows.table().getItemHeight() + 8));
    }
  }

  private void accept(String text) {
    served
        .filter(field -> !field.isDisposed())
        .ifPresent(
            field -> {
              field.setText(text);
              field.setFocus();
              field.setSelection(text.length());
            });
    hide();
  }

  private void hide() {
    served = Optional.empty();
    rows.table().deselectAll();
    rows.show(List.of());
    column.getParent().setVisible(false);
  }
}
