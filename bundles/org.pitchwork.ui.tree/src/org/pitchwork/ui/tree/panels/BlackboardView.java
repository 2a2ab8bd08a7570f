package org.pitchwork.ui.tree.panels;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.tree.model.debug.Inspector;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.files.Spot;
import org.pitchwork.ui.tree.studio.Prompt;
import org.pitchwork.ui.tree.studio.Rows;
import org.pitchwork.ui.tree.studio.Studio;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** The entries that the selected node sees, at the time cursor. A double click changes one. */
@Component(service = ViewFactory.class)
public final class BlackboardView extends DeskView {
  public BlackboardView() {
    super("tree-blackboard", "Blackboard", "log", new Place(Perspective.TREES, Region.BELOW, 30));
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Studio studio = Studio.of(parent, desk);
    Session session = desk.session();
    var inspector = new Inspector(session, studio.debugger);
    Ui.column(parent);
    Composite bar = Ui.toolbar(parent, 1);
    Label note = Ui.wide(Ui.label(bar, "", "muted"));
    Rows<Inspector.Row> rows =
        new Rows<Inspector.Row>(
                parent, "Entries", row -> List.of(row.key(), row.value(), row.type()), 180, 320, 90)
            .headed("Key", "Value", "Type");
    Ui.fill(rows.table());
    Supplier<Optional<Spot>> spot = () -> studio.editor.current().map(Item::spot);
    rows.table()
        .addListener(
            SWT.DefaultSelection,
            event ->
                rows.selected()
                    .ifPresent(
                        row ->
                            Prompt.name(
                                studio,
                                rows.table(),
                                "New value of " + row.key(),
                                row.value(),
                                text ->
                                    spot.get()
                                        .ifPresent(at -> inspector.write(at, row.key(), text)))));
    desk.onTick(
        parent,
        () -> {
          Optional<Inspector.Insides> insides = spot.get().flatMap(inspector::look);
          rows.show(insides.flatMap(Inspector.Insides::blackboard).orElse(List.of()));
          Ui.setText(note, note(session, insides));
          Ui.show(bar, !note.getText().isEmpty());
        });
  }

  private static String note(Session session, Optional<Inspector.Insides> insides) {
    if (session.mode() == Mode.REPLAY) {
      return "A recording holds statuses, but no blackboards.";
    }
    if (insides.isEmpty()) {
      return "The watched team does not run this node.";
    }
    return insides
        .get()
        .blackboard()
        .map(rows -> rows.isEmpty() ? "This tree has no entries." : "")
        .orElse(
            "Entries are kept only since this page was first opened, and the tree last loaded.");
  }
}
