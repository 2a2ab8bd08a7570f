package org.pitchwork.ui.tree.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.xml.Declaration;
import org.pitchwork.ui.kit.Dropdown;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.Page;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.tree.model.edit.ModelEdits;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.studio.Overlay;
import org.pitchwork.ui.tree.studio.Studio;

/** A form over the canvas for a node type and its ports. */
final class DeclarationForm {
  private static final int WIDTH = 720;
  private static final int HEIGHT = 400;

  private record Row(Dropdown direction, Text name, Text type, Text fallback, Text about) {
    Declaration.Field field() {
      return new Declaration.Field(
          name.getText().strip(),
          Port.Direction.valueOf(direction.value().toUpperCase(Locale.ROOT)),
          type.getText().strip(),
          fallback.getText(),
          about.getText().strip());
    }
  }

  private final Studio studio;
  private final String edited;
  private final Composite column;
  private final Text id;
  private final Dropdown kind;
  private final Text about;
  private final Composite ports;
  private final Label fault;
  private final List<Row> rows = new ArrayList<>();

  private DeclarationForm(Studio studio, Control owner, Declaration start) {
    this.studio = studio;
    edited = start.id();
    column = Overlay.of(owner);
    GridLayoutFactory.fillDefaults().margins(10, 10).spacing(0, 6).applyTo(column);
    Ui.label(
        column, edited.isEmpty() ? "Declare a node" : "The declaration of " + edited, "heading");
    Composite head = Ui.wide(Ui.grid(column, 2));
    id = input(head, "Name of the node", edited);
    id.setEnabled(edited.isEmpty());
    kind = choice(head, "Kind of the node", NodeType.Kind.values(), start.kind());
    about = input(column, "What the node does", start.description());
    Composite page = Page.in(Ui.fill(new Composite(column, SWT.NONE)));
    ports = Ui.wide(Ui.grid(page, 6));
    start.ports().forEach(this::addRow);
    fault = Ui.name(Ui.wide(Ui.label(column, "", "error")), "Fault of the declaration");
    Composite buttons = Ui.wide(Ui.grid(column, 4));
    new FlatButton(buttons, FlatButton.Kind.NORMAL, "add", "Add a port").onPress(this::addPort);
    Ui.wide(Ui.label(buttons, "", ""));
    new FlatButton(buttons, FlatButton.Kind.QUIET, "", "Cancel").onPress(this::close);
    new FlatButton(buttons, FlatButton.Kind.PRIMARY, "check", "Declare").onPress(this::declare);
  }

  /** Opens it on a declaration, or empty. */
  static void open(Studio studio, Control owner, Optional<Declaration> start) {
    if (studio.editor.file().isEmpty()) {
      throw new InputException("open or make a tree file first");
    }
    var form =
        new DeclarationForm(
            studio, owner, start.orElse(new Declaration("", NodeType.Kind.ACTION, "", List.of())));
    Overlay.show(
        form.column, owner, new Rectangle((owner.getSize().x - WIDTH) / 2, 8, WIDTH, HEIGHT));
    Page.reflow(form.ports);
    (start.isEmpty() ? form.id : form.rows.isEmpty() ? form.about : form.rows.get(0).name())
        .setFocus();
    Optional<OpenFile> file = studio.editor.file();
    studio.desk.onTick(
        form.column,
        () -> {
          if (!owner.isVisible() || !studio.editor.file().equals(file)) {
            form.hide();
          }
        });
  }

  private void addPort() {
    addRow(new Declaration.Field("", Port.Direction.INPUT, "", "", ""));
    Page.reflow(ports);
    rows.get(rows.size() - 1).name().setFocus();
  }

  private void addRow(Declaration.Field port) {
    int first = ports.getChildren().length;
    var row =
        new Row(
            choice(ports, "Direction", Port.Direction.values(), port.direction()),
            input(ports, "Port", port.name()),
            input(ports, "C++ type", port.type()),
            input(ports, "Default", port.fallback()),
            input(ports, "Meaning", port.description()));
    rows.add(row);
    FlatButton remove = FlatButton.tool(ports, "trash", "Remove the port", () -> {});
    List<Control> cells = List.of(ports.getChildren()).subList(first, ports.getChildren().length);
    remove.onPress(
        () ->
            studio.desk.later(
                remove,
                () -> {
                  rows.remove(row);
                  cells.forEach(Control::dispose);
                  Page.reflow(ports);
                }));
  }

  private Text input(Composite parent, String name, String text) {
    Text field = Ui.wide(Ui.input(parent, name));
    field.setMessage(name);
    field.setText(text);
    field.addListener(SWT.DefaultSelection, event -> declare());
    field.addListener(
        SWT.Traverse,
        event -> {
          if (event.keyCode == SWT.ESC) {
            close();
          }
        });
    return field;
  }

  private static Dropdown choice(Composite parent, String name, Enum<?>[] all, Enum<?> chosen) {
    var dropdown =
        new Dropdown(
                parent,
                name,
                () -> Dropdown.Option.of(Stream.of(all).map(Words::of).toList()),
                word -> {})
            .keeping();
    dropdown.show(Words.of(chosen));
    GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(dropdown.button());
    return dropdown;
  }

  private void declare() {
    var blank = new Declaration.Field("", Port.Direction.INPUT, "", "", "");
    var declaration =
        new Declaration(
            id.getText().strip(),
            NodeType.Kind.valueOf(kind.value().toUpperCase(Locale.ROOT)),
            about.getText().strip(),
            rows.stream().map(Row::field).filter(port -> !port.equals(blank)).toList());
    try {
      new ModelEdits(studio.editor).declare(declaration, edited);
      studio.say(declaration.id() + " is in the palette.");
      close();
    } catch (InputException e) {
      Ui.setText(fault, String.valueOf(e.getMessage()));
    }
  }

  private void close() {
    studio.focus(Studio.EDITOR);
    hide();
  }

  /** It must outlive its own event. */
  private void hide() {
    column.getParent().setVisible(false);
    studio.desk.later(column, column.getParent()::dispose);
  }
}
