package org.pitchwork.ui.field.plot;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.xml.document.AtomicSave;
import org.pitchwork.ui.kit.CheckTree;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Csv;
import org.pitchwork.ui.session.Quantity;
import org.pitchwork.ui.session.Snapshot;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** The values on offer beside their plots. */
@Component(service = ViewFactory.class)
public final class PlotsView extends DeskView {
  private static final List<String> FIRST = List.of(Quantity.BALL_SPEED, Quantity.CYCLE_TIME);

  public PlotsView() {
    super(
        "plots",
        "Plots",
        "plot",
        new Place(Perspective.MATCH, Region.BELOW, 10),
        new Place(Perspective.HARDWARE, Region.BELOW, 30));
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(2, 0).applyTo(parent);
    Supplier<List<String>> chosen = () -> desk.preferences().list("plots", FIRST);
    var values =
        new CheckTree(parent, "Values", chosen, names -> desk.preferences().putList("plots", names))
            .folded();
    GridDataFactory.fillDefaults().hint(150, 10).applyTo(values.control());
    var offered = new TreeMap<String, Quantity>();
    Supplier<List<Quantity>> plotted =
        () -> chosen.get().stream().filter(offered::containsKey).map(offered::get).toList();
    var frame = new TimeFrame(desk.session());
    Ui.fill(new PlotCanvas(parent, desk, frame, plotted));
    Composite tools = Ui.grid(parent, 1);
    GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 2).applyTo(tools);
    GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 10).applyTo(tools);
    FlatButton pause = FlatButton.tool(tools, "pause", "Pause the plots", frame::togglePause);
    FlatButton.tool(tools, "zoom-in", "Show less time", () -> frame.zoom(0.5));
    FlatButton.tool(tools, "zoom-out", "Show more time", () -> frame.zoom(2));
    FlatButton export = FlatButton.tool(tools, "export", "Export as CSV", () -> {});
    export.onPress(() -> export(export, desk, frame.all(), plotted.get()));
    desk.onTick(
        parent,
        () -> {
          desk.session()
              .shownReport()
              .ifPresent(
                  report ->
                      Quantity.in(report)
                          .forEach(quantity -> offered.put(quantity.name(), quantity)));
          values.offer(List.copyOf(offered.keySet()));
          pause.setSelected(frame.isPaused());
        });
  }

  private static void export(
      Control parent, Desk desk, List<Snapshot> snapshots, List<Quantity> quantities) {
    TeamColor team = desk.session().watch().team();
    desk.chooseFile(
        parent,
        "Export as CSV",
        "*.csv",
        "values.csv",
        file ->
            desk.attempt(
                "plots",
                () -> {
                  AtomicSave.save(
                      file, TextFile.of(file.toString(), Csv.of(snapshots, team, quantities)));
                  desk.session()
                      .journal()
                      .note("plots", "saved " + snapshots.size() + " rows in " + file);
                }));
  }
}
