package org.pitchwork.ui.workbench;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.Page;
import org.pitchwork.ui.kit.SettingsForm;
import org.pitchwork.ui.kit.SlotForm;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Traffic;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** Each step of the cycle, in the order of the data, with its plugin, status, time and settings. */
@Component(service = ViewFactory.class)
public final class PipelineView extends DeskView {
  public PipelineView() {
    super("pipeline", "Pipeline", "pipeline", new Place(Perspective.MATCH, Region.RIGHT, 10));
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Composite page = Page.in(parent);
    ((GridLayout) page.getLayout()).verticalSpacing = 3;
    Composite card = Ui.card(page, 1);
    Label cycle = Ui.name(Ui.paragraph(card, "", "muted"), "Cycle time");
    List<PipelineRow> rows = rows(page, desk);
    desk.onTick(
        page,
        () -> {
          Traffic traffic = Traffic.shownIn(desk.session());
          DoubleSummaryStatistics whole = traffic.millis("");
          Ui.setText(
              cycle,
              whole.getCount() == 0
                  ? "Times appear once the team plays"
                  : "Cycle: "
                      + Words.fixed(whole.getAverage(), 2)
                      + " ms mean, "
                      + Words.fixed(whole.getMax(), 1)
                      + " ms longest");
          rows.forEach(row -> row.follow(traffic));
        });
  }

  private static List<PipelineRow> rows(Composite page, Desk desk) {
    var rows = new ArrayList<PipelineRow>();
    for (Slot<?> slot : Slot.ALL) {
      if (slot.equals(Slot.PLANNER)) {
        rows.add(
            new PipelineRow(
                page,
                desk,
                "world",
                row -> words(row, desk, setup -> "Division " + setup.top().get(SetupKeys.DIVISION)),
                body ->
                    plain(
                        body,
                        desk,
                        "world",
                        List.of(
                            SetupKeys.TEAM,
                            SetupKeys.DIVISION,
                            SetupKeys.GOAL,
                            SetupKeys.RULES,
                            SetupKeys.RATE))));
        rows.add(
            new PipelineRow(
                page,
                desk,
                "tree",
                row ->
                    words(
                        row,
                        desk,
                        setup -> setup.top().get(SetupKeys.TREE).replaceFirst(".*[:/\\\\]", "")),
                body -> tree(body, desk)));
      }
      if (slot.equals(Slot.DRIVE)) {
        rows.add(
            new PipelineRow(
                page,
                desk,
                "safety",
                row -> words(row, desk, setup -> "Limits, time-outs"),
                body -> safety(body, desk)));
      }
      rows.add(
          new PipelineRow(
              page,
              desk,
              slot.name(),
              row -> SlotForm.chooser(row, desk, slot),
              body -> SlotForm.details(body, desk, slot)));
    }
    return rows;
  }

  private static Control words(Composite row, Desk desk, Function<Setup, String> words) {
    Label label = Ui.label(row, "", "muted");
    desk.onSetup(
        label, () -> Ui.setText(label, "  " + words.apply(desk.session().setup().setup())));
    return label;
  }

  private static void plain(Composite body, Desk desk, String slot, List<Setting<?>> settings) {
    SettingsForm.add(body, desk, List.of(), settings, Map.of());
    SlotForm.status(body, desk, slot);
  }

  private static void tree(Composite body, Desk desk) {
    plain(body, desk, "tree", List.of(SetupKeys.TREE));
    for (NodeLibrary library : desk.session().plugins().all(NodeLibrary.class)) {
      if (!library.settings().isEmpty()) {
        Ui.paragraph(body, Words.of(library.id()) + " nodes", "heading");
        SettingsForm.add(body, desk, List.of("nodes", library.id()), library.settings(), Map.of());
      }
    }
  }

  private static void safety(Composite body, Desk desk) {
    SettingsForm.add(body, desk, List.of("safety"), SetupKeys.SAFETY, Map.of());
    Ui.paragraph(body, "Robot", "heading");
    SettingsForm.add(body, desk, List.of("robot"), SetupKeys.ROBOT, Map.of());
  }
}
