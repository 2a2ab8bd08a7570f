package org.pitchwork.ui.kit;

import java.util.Arrays;
import java.util.function.Supplier;
import org.eclipse.e4.ui.css.core.engine.CSSEngine;
import org.eclipse.e4.ui.css.swt.dom.WidgetElement;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;

/** Makes and dresses ordinary widgets. */
public final class Ui {
  private static final String NAME = "org.pitchwork.ui.name";
  private static final String STATE = "org.pitchwork.ui.state";

  private Ui() {}

  /** Gives a control the name that screen readers and tests know it by. */
  public static <C extends Control> C name(C control, String name) {
    if (control.getData(NAME) == null) {
      control
          .getAccessible()
          .addAccessibleListener(
              AccessibleListener.getNameAdapter(
                  event -> event.result = (String) control.getData(NAME)));
    }
    control.setData(NAME, name);
    return control;
  }

  /** Says in words what a control paints, for screen readers and tests. */
  public static void describe(Control control, Supplier<String> words) {
    control.setData(STATE, words);
    control
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getDescriptionAdapter(event -> event.result = words.get()));
  }

  /**
   * Sets a control's classes in the style sheet: muted, heading, good, warning, error, card, bar.
   */
  public static <C extends Control> C style(C control, String classes) {
    if (!classes.equals(WidgetElement.getCSSClass(control))) {
      WidgetElement.setCSSClass(control, classes);
      CSSEngine engine = WidgetElement.getEngine(control);
      if (engine != null) {
        engine.applyStyles(control, true);
      }
    }
    return control;
  }

  /** Makes a composite with a grid of that many columns and no margins. */
  public static Composite grid(Composite parent, int columns) {
    var grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 6).applyTo(grid);
    return grid;
  }

  /** Makes a raised grid across a page. */
  public static Composite card(Composite page, int columns) {
    Composite card = style(wide(new Composite(page, SWT.NONE)), "card");
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(10, 8).spacing(6, 4).applyTo(card);
    return card;
  }

  /** Makes a row of tools across the top of a view whose layout is a grid. */
  public static Composite toolbar(Composite parent, int columns) {
    Composite bar = wide(grid(parent, columns));
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(6, 4).spacing(4, 0).applyTo(bar);
    return bar;
  }

  /** Gives a view one column without margins or gaps. */
  public static void column(Composite view) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(view);
  }

  /** Lets a control in a grid take the spare width, however much it would like. */
  public static <C extends Control> C wide(C control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(10, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** Lets a control in a grid take all spare room. */
  public static <C extends Control> C fill(C control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(10, 10).applyTo(control);
    return control;
  }

  public static Label label(Composite parent, String text, String classes) {
    var label = new Label(parent, SWT.NONE);
    setText(label, text);
    WidgetElement.setCSSClass(label, classes);
    return label;
  }

  /** Makes a field for one line of text. */
  public static Text input(Composite parent, String name) {
    return name(new Text(parent, SWT.SINGLE | SWT.BORDER), name);
  }

  /** Makes a table whose last column takes the width that is left, and at least its own. */
  public static Table table(Composite parent, String name, int... widths) {
    var table = name(new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION), name);
    // GTK complains of a list that is too small for its scroll bars, even before it is laid out.
    table.setSize(200, 200);
    for (int width : widths) {
      new TableColumn(table, SWT.NONE).setWidth(width);
    }
    int last = widths.length - 1;
    int others = Arrays.stream(widths, 0, last).sum();
    table.addListener(
        SWT.Resize,
        event ->
            table
                .getColumn(last)
                .setWidth(Math.max(widths[last], table.getSize().x - others - 20)));
    return table;
  }

  /** Gives a table's columns their headings. */
  public static void headings(Table table, String... headings) {
    table.setHeaderVisible(true);
    for (int i = 0; i < headings.length; i++) {
      table.getColumn(i).setText(headings[i]);
    }
  }

  /** Makes a label that wraps, across all columns of a grid. */
  public static Label paragraph(Composite parent, String text, String classes) {
    var label = wide(new Label(parent, SWT.WRAP));
    ((GridData) label.getLayoutData()).horizontalSpan =
        ((GridLayout) parent.getLayout()).numColumns;
    setText(label, text);
    WidgetElement.setCSSClass(label, classes);
    return label;
  }

  /** Sets a label's text as it is, if that is new, and returns whether it was. */
  public static boolean setText(Label label, String text) {
    String literal = text.replace("&", "&&");
    boolean changed = !literal.equals(label.getText());
    if (changed) {
      label.setText(literal);
    }
    return changed;
  }

  /** Shows a message in a paragraph, which takes no room while it has none. */
  public static void say(Label paragraph, String text) {
    if (setText(paragraph, text) || paragraph.getVisible() == text.isEmpty()) {
      show(paragraph, !text.isEmpty());
      Page.reflow(paragraph);
    }
  }

  /** Shows a control in a grid, or hides it and frees its room. */
  public static void show(Control control, boolean shown) {
    if (control.getVisible() != shown) {
      GridData data = control.getLayoutData() instanceof GridData known ? known : new GridData();
      data.exclude = !shown;
      control.setLayoutData(data);
      control.setVisible(shown);
      control.requestLayout();
    }
  }

  /** Disposes of all that a composite holds. */
  public static void empty(Composite composite) {
    for (Control child : composite.getChildren()) {
      child.dispose();
    }
  }

  /** Returns text cut to a width in the GC's font, with an ellipsis if anything was cut. */
  public static String shorten(GC gc, String text, int width) {
    int extent = gc.stringExtent(text).x;
    if (extent <= width) {
      return text;
    }
    int length = (int) ((long) text.length() * Math.max(0, width) / extent);
    while (length > 0 && gc.stringExtent(text.substring(0, length) + "…").x > width) {
      length--;
    }
    return text.substring(0, length) + "…";
  }
}
