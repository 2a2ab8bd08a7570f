package org.pitchwork.ui.workbench;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pitchwork.api.stage.Status;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.FlatButton.Kind;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Page;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.Quantity;
import org.pitchwork.ui.session.Traffic;
import org.pitchwork.ui.session.Words;

/** One step of the pipeline, which unfolds into its settings. */
final class PipelineRow {
  private final Desk desk;
  private final String slot;
  private final FlatButton title;
  private final Label time;
  private final Label light;
  private final Composite body;
  private final Consumer<Composite> details;
  private Optional<StageReport> stage = Optional.empty();

  PipelineRow(
      Composite page,
      Desk desk,
      String slot,
      Function<Composite, Control> middle,
      Consumer<Composite> details) {
    this.desk = desk;
    this.slot = slot;
    this.details = details;
    Composite row = Ui.wide(Ui.grid(page, 4));
    title =
        Ui.name(new FlatButton(row, Kind.ROW, "right", Words.of(slot)), slot + " settings")
            .onPress(this::fold);
    GridDataFactory.swtDefaults().hint(106, 28).applyTo(title);
    Ui.wide(middle.apply(row));
    time = Ui.label(row, "", "muted");
    time.setAlignment(SWT.RIGHT);
    GridDataFactory.swtDefaults().hint(62, SWT.DEFAULT).applyTo(time);
    light = Ui.name(new Label(row, SWT.NONE), slot + " status");
    GridDataFactory.swtDefaults().hint(Look.ICON, Look.ICON).applyTo(light);
    Ui.describe(light, this::words);
    body = Ui.wide(Ui.grid(page, 1));
    ((GridLayout) body.getLayout()).marginLeft = 9;
    ((GridLayout) body.getLayout()).marginBottom = 10;
    Ui.show(body, false);
  }

  void follow(Traffic traffic) {
    stage = desk.session().shownReport().flatMap(report -> Quantity.stage(report, slot));
    boolean simulated =
        desk.session().mode() == Mode.SIMULATION
            && Slot.ALL.stream().anyMatch(one -> one.isLink() && one.name().equals(slot));
    Ui.setText(
        time,
        simulated
            ? "simulated"
            : stage.isEmpty() || traffic.millis(slot).getCount() == 0
                ? ""
                : Words.fixed(traffic.millis(slot).getAverage(), 2) + " ms");
    Image icon =
        stage
            .map(one -> one.status().level())
            .map(
                level ->
                    level == Status.Level.OK
                        ? desk.look().icon("check", Tone.GOOD)
                        : desk.look().icon(level, Tone.of(level)))
            .orElse(null);
    if (!Objects.equals(icon, light.getImage())) {
      light.setImage(icon);
    }
    light.setToolTipText(words().replace("&", "&&"));
  }

  private String words() {
    return stage
        .map(
            one ->
                one.plugin()
                    + ": "
                    + (one.status().reason().isEmpty() ? "works" : one.status().reason()))
        .orElse("");
  }

  private void fold() {
    boolean open = !body.getVisible();
    Ui.empty(body);
    if (open) {
      details.accept(body);
    }
    Ui.show(body, open);
    title.show(Kind.ROW, open ? "down" : "right", Words.of(slot));
    title.setSelected(open);
    Page.reflowSoon(body);
  }
}
