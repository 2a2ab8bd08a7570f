package org.pitchwork.ui.tree.panels;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.model.files.Findings.Finding;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.studio.Rows;
import org.pitchwork.ui.tree.studio.Studio;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** The faults of the open files, as one types. */
@Component(service = ViewFactory.class)
public final class ProblemsView extends DeskView {
  public ProblemsView() {
    super("tree-problems", "Problems", "warning", new Place(Perspective.TREES, Region.BELOW, 10));
  }

  @Override
  public boolean needsTeam() {
    return false;
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Studio studio = Studio.of(parent, desk);
    Ui.column(parent);
    Composite note = Ui.toolbar(parent, 1);
    Ui.label(note, "No problems.", "muted");
    Rows<Finding> rows =
        new Rows<Finding>(
                parent,
                "Problem list",
                finding -> List.of(finding.node().file().place(finding.line()), finding.message()),
                190,
                400)
            .icons(
                finding ->
                    Optional.of(
                        finding.isError()
                            ? desk.look().icon("error", Tone.ERROR)
                            : desk.look().icon("warning", Tone.WARNING)))
            .onChoose(finding -> studio.goTo(finding.node(), finding.line()));
    Ui.fill(rows.table());
    studio.follow(
        parent,
        () -> List.of(studio.findings(), studio.editor.file()),
        () -> {
          Optional<OpenFile> shown = studio.editor.file();
          List<Finding> all = studio.findings().all();
          rows.show(
              all.stream()
                  .sorted(
                      Comparator.comparing(
                          finding -> !shown.equals(Optional.of(finding.node().file()))))
                  .toList());
          Ui.show(note, all.isEmpty());
        });
  }
}
