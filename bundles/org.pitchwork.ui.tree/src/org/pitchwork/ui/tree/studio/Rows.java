package org.pitchwork.ui.tree.studio;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.pitchwork.ui.kit.Ui;

/** A table of values that changes only the cells that are new. */
public final class Rows<T> {
  private final Table table;
  private final Function<T, List<String>> cells;
  private Function<T, Optional<Image>> icons = value -> Optional.empty();
  private List<T> values = List.of();

  public Rows(Composite parent, String name, Function<T, List<String>> cells, int... widths) {
    table = Ui.table(parent, name, widths);
    this.cells = cells;
    // A narrow view cuts the cells off.
    table.addListener(
        SWT.MouseHover,
        event ->
            table.setToolTipText(
                at(event)
                    .map(value -> String.join("\n", cells.apply(value)).strip().replace("&", "&&"))
                    .orElse("")));
  }

  public Table table() {
    return table;
  }

  public Rows<T> headed(String... headings) {
    Ui.headings(table, headings);
    return this;
  }

  public Rows<T> icons(Function<T, Optional<Image>> icon) {
    icons = icon;
    return this;
  }

  /** Says what a click on a row, or Enter, does. */
  public Rows<T> onChoose(Consumer<T> action) {
    table.addListener(SWT.MouseDown, event -> at(event).ifPresent(action));
    table.addListener(
        SWT.KeyDown,
        event -> selected().filter(value -> event.character == SWT.CR).ifPresent(action));
    return this;
  }

  public Optional<T> selected() {
    int index = table.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(values.get(index));
  }

  /** Moves the selection if a key is Up or Down, for a field that keeps the keyboard. */
  public void steer(Event key) {
    int step = key.keyCode == SWT.ARROW_DOWN ? 1 : key.keyCode == SWT.ARROW_UP ? -1 : 0;
    if (step != 0 && !values.isEmpty()) {
      key.doit = false;
      table.setSelection(Math.floorMod(table.getSelectionIndex() + step, values.size()));
    }
  }

  private Optional<T> at(Event mouse) {
    return Optional.ofNullable(table.getItem(new Point(mouse.x, mouse.y)))
        .map(item -> values.get(table.indexOf(item)));
  }

  public void show(List<T> now) {
    values = now;
    if (table.getItemCount() != now.size()) {
      table.setItemCount(now.size());
    }
    for (int row = 0; row < now.size(); row++) {
      TableItem item = table.getItem(row);
      List<String> texts = cells.apply(now.get(row));
      for (int column = 0; column < texts.size(); column++) {
        String text = texts.get(column).replace('\n', ' ');
        if (!text.equals(item.getText(column))) {
          item.setText(column, text);
        }
      }
      Optional<Image> icon = icons.apply(now.get(row));
      if (!icon.equals(Optional.ofNullable(item.getImage()))) {
        item.setImage(icon.orElse(null));
      }
    }
  }
}
