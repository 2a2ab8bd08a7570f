package org.pitchwork.ui.monitor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pitchwork.monitor.Mark;
import org.pitchwork.monitor.Marks;
import org.pitchwork.monitor.RemoteNode;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.Ui;

/** Breakpoints and forced results of the selected node, and the way on from a stop. */
final class HookBar {
  private final Desk desk;
  private final Watched watched;
  private final Composite bar;
  private final Composite stop;
  private final Label where;
  private final Map<Mark, FlatButton> toggles = new EnumMap<>(Mark.class);
  private final FlatButton clear;
  private final List<FlatButton> ways;
  private Optional<RemoteNode> told = Optional.empty();

  HookBar(Composite parent, Desk desk, Watched watched) {
    this.desk = desk;
    this.watched = watched;
    bar = Ui.toolbar(parent, 4);
    toggle(Mark.BREAK, "Breakpoint", "The program stops before each tick of this node (F9)");
    toggle(Mark.SUCCEED, "Force success", "The node succeeds in place of its tick");
    toggle(Mark.FAIL, "Force failure", "The node fails in place of its tick");
    clear =
        new FlatButton(bar, FlatButton.Kind.QUIET, "trash", "Clear all")
            .onPress(() -> watched.marks().ifPresent(Marks::clear));
    stop = Ui.toolbar(parent, 4);
    ways =
        List.of(
            way(FlatButton.Kind.PRIMARY, "Continue", Mark.NONE).hint("F8"),
            way(FlatButton.Kind.NORMAL, "Succeed once", Mark.SUCCEED),
            way(FlatButton.Kind.NORMAL, "Fail once", Mark.FAIL));
    where = Ui.name(Ui.wide(Ui.label(stop, "", "warning")), "Stop of the program");
  }

  void follow() {
    desk.onTick(bar.getParent(), this::refresh);
  }

  private void toggle(Mark mark, String words, String tip) {
    var button =
        new FlatButton(bar, FlatButton.Kind.QUIET, "", words).onPress(() -> watched.toggle(mark));
    button.setToolTipText(tip);
    toggles.put(mark, button);
  }

  private FlatButton way(FlatButton.Kind kind, String words, Mark instead) {
    return new FlatButton(stop, kind, instead == Mark.NONE ? "play" : "", words)
        .onPress(() -> watched.resume(instead));
  }

  private void refresh() {
    Optional<Marks> marks = watched.marks();
    Optional<Mark> mark = marks.flatMap(all -> watched.selected().map(all::of));
    Optional<RemoteNode> stopped = marks.flatMap(Marks::stopped);
    boolean any = marks.filter(all -> all.count() > 0).isPresent();
    Ui.show(bar, marks.isPresent());
    // It stays between two stops, so that the tree does not jump.
    Ui.show(stop, any);
    toggles.forEach(
        (each, button) -> {
          button.setEnabled(mark.isPresent());
          button.setSelected(mark.equals(Optional.of(each)));
        });
    clear.setEnabled(any);
    ways.forEach(way -> way.setEnabled(stopped.isPresent()));
    boolean withheld = marks.filter(Marks::areWithheld).isPresent();
    Ui.setText(
        where,
        stopped
            .map(node -> "The program waits before " + node.name() + ".")
            .orElse(withheld ? "Breakpoints are off until the next port can be reached too." : ""));
    if (!stopped.equals(told)) {
      told = stopped;
      stopped.ifPresent(watched::select);
    }
  }
}
