package org.pitchwork.ui.tree.studio;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.pitchwork.ui.kit.Ui;

/** A field over the canvas whose text chooses among offers. Enter takes one; leaving it, none. */
public final class Prompt {
  private static final int WIDTH = 520;
  private static final int MOST_OFFERS = 60;

  /** One thing that Enter can do. */
  public record Offer(Optional<Image> icon, String text, String detail, Runnable action) {
    public Offer(String text, String detail, Runnable action) {
      this(Optional.empty(), text, detail, action);
    }
  }

  private final Studio studio;
  private final Control owner;
  private final Composite column;
  private final Text field;
  private final Rows<Offer> rows;
  private boolean closed;

  private Prompt(Studio studio, Control owner, String title) {
    this.studio = studio;
    this.owner = owner;
    column = Overlay.of(owner);
    GridLayoutFactory.fillDefaults().margins(8, 8).spacing(0, 6).applyTo(column);
    Ui.wide(Ui.label(column, title, "heading"));
    field = Ui.wide(Ui.input(column, title));
    rows =
        new Rows<Offer>(column, "Offers", offer -> List.of(offer.text(), offer.detail()), 230, 100)
            .icons(Offer::icon)
            .onChoose(this::take);
    Ui.fill(rows.table());
  }

  /** Offers what the text finds, starting from {@code typed}. */
  public static void choose(
      Studio studio,
      Control owner,
      String title,
      String typed,
      Function<String, List<Offer>> offers) {
    var prompt = new Prompt(studio, owner, title);
    prompt.open(typed, offers, 290);
    prompt.field.setSelection(typed.length());
  }

  /** Asks for a name, suggesting one. */
  public static void name(
      Studio studio, Control owner, String title, String suggested, Consumer<String> action) {
    var prompt = new Prompt(studio, owner, title);
    prompt.open(
        suggested, text -> List.of(new Offer(text, "Enter", () -> action.accept(text))), 112);
    prompt.field.selectAll();
  }

  private void open(String typed, Function<String, List<Offer>> offers, int height) {
    Runnable offer =
        () -> {
          rows.show(offers.apply(field.getText()).stream().limit(MOST_OFFERS).toList());
          rows.table().setSelection(0);
        };
    field.setText(typed);
    offer.run();
    field.addListener(SWT.Modify, event -> offer.run());
    field.addListener(
        SWT.DefaultSelection, event -> rows.selected().ifPresentOrElse(this::take, this::close));
    field.addListener(SWT.Traverse, event -> closeIf(event.keyCode == SWT.ESC));
    field.addListener(
        SWT.KeyDown,
        event -> {
          rows.steer(event);
          closeIf(event.keyCode == SWT.BS && field.getText().isEmpty());
        });
    field.addListener(
        SWT.FocusOut,
        event ->
            studio.desk.later(
                field, () -> closeIf(!field.isFocusControl() && !rows.table().isFocusControl())));
    rows.table()
        .addListener(
            SWT.FocusOut,
            event -> studio.desk.later(field, () -> closeIf(!field.isFocusControl())));
    Overlay.show(column, owner, new Rectangle((owner.getSize().x - WIDTH) / 2, 8, WIDTH, height));
    field.setFocus();
  }

  private void take(Offer offer) {
    if (!closed) {
      close();
      studio.attempt(offer.action());
    }
  }

  private void closeIf(boolean condition) {
    if (condition) {
      close();
    }
  }

  /** It hides at once, so that the next key reaches the editor, but must outlive its own event. */
  private void close() {
    if (!closed) {
      closed = true;
      if (field.isFocusControl() || rows.table().isFocusControl()) {
        studio.focus(Studio.EDITOR);
      }
      column.getParent().setVisible(false);
      studio.desk.later(column, column.getParent()::dispose);
    }
  }
}
