package org.pitchwork.ui.monitor;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.pitchwork.monitor.Attachment;
import org.pitchwork.monitor.History;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Words;

/** Moves through the transitions, and zooms the tree. */
final class RewindBar {
  private static final int NOTCHES = 10_000;

  private final Desk desk;
  private final Watched watched;
  private final Scale slider;
  private final Label time;
  private final FlatButton now;
  private final FlatButton previous;

  RewindBar(Composite parent, Desk desk, Watched watched, MonitorCanvas canvas) {
    this.desk = desk;
    this.watched = watched;
    Composite bar = Ui.toolbar(parent, 8);
    FlatButton.tool(
        bar, "back", "One transition back (,)", () -> watched.goTo(watched.shown() - 1));
    FlatButton.tool(bar, "step", "One transition on (.)", () -> watched.goTo(watched.shown() + 1));
    slider = Ui.name(Ui.wide(new Scale(bar, SWT.HORIZONTAL)), "Rewind");
    slider.setMaximum(NOTCHES);
    slider.setPageIncrement(NOTCHES / 20);
    slider.addListener(
        SWT.Selection,
        event ->
            watched
                .history()
                .ifPresent(
                    run ->
                        watched.goTo(
                            run.first()
                                + (run.end() - run.first()) * slider.getSelection() / NOTCHES)));
    time = Ui.name(Ui.label(bar, "", ""), "Time in the run");
    GridDataFactory.swtDefaults().hint(84, SWT.DEFAULT).applyTo(time);
    now =
        new FlatButton(bar, FlatButton.Kind.QUIET, "live", "Latest")
            .onPress(() -> watched.showPrevious(false));
    previous =
        new FlatButton(bar, FlatButton.Kind.QUIET, "replay", "Run before")
            .onPress(() -> watched.showPrevious(!watched.showsPrevious()));
    previous.setToolTipText("Shows what happened before the program or its tree started anew");
    FlatButton.tool(bar, "flip", "Turn the program's tree", canvas::turn);
    FlatButton.tool(bar, "fit", "Fit the program's tree", canvas::fit);
  }

  void follow() {
    desk.onTick(slider, this::refresh);
  }

  private void refresh() {
    Optional<History> history = watched.history();
    slider.setEnabled(history.isPresent());
    slider.setSelection(
        history
            .filter(unused -> !watched.isFollowing())
            .map(
                run ->
                    (int)
                        (NOTCHES
                            * (watched.shown() - run.first())
                            / Math.max(1, run.end() - run.first())))
            .orElse(NOTCHES));
    Ui.setText(
        time,
        watched.moment().map(moment -> Words.fixed(moment.micros() / 1e6, 3) + " s").orElse(""));
    now.setEnabled(!watched.isFollowing());
    now.show(
        watched.isFollowing() ? FlatButton.Kind.QUIET : FlatButton.Kind.PRIMARY, "live", "Latest");
    Ui.show(previous, watched.attachment().flatMap(Attachment::previous).isPresent());
    previous.setSelected(watched.showsPrevious());
  }
}
