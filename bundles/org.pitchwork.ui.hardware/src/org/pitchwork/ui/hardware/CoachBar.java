package org.pitchwork.ui.hardware;

import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.FlatButton.Kind;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Coach;

/** The operator's buttons above the list of robots. */
final class CoachBar {
  private final Desk desk;
  private final Coach coach;

  private final Composite bar;
  private final FlatButton bench;
  private final FlatButton play;
  private final FlatButton advantage;

  /** The id of the robot that is selected in the list. */
  private OptionalInt chosen = OptionalInt.empty();

  CoachBar(Composite parent, Desk desk) {
    this.desk = desk;

    coach = new Coach(desk.session());
    bar = Ui.toolbar(parent, 5);
    bench =
        button(
            "Bench robot",
            "Stop the selected robot, and give it no role",
            () -> chosen.ifPresent(id -> coach.bench(id, true)));
    play =
        button(
            "Let it play",
            "Take the selected robot back, with no fault held against it",
            () -> chosen.ifPresent(id -> coach.bench(id, false)));
    button(
        "Substitute",
        "Ask the game controller for a halt in which to take a robot out",
        () -> coach.askForSubstitution(true));
    button(
        "Withdraw",
        "Withdraw the request for a substitution",
        () -> coach.askForSubstitution(false));
    advantage =
        button(
            "Advantage",
            "Whether the game goes on or stops when the opponent has too many robots",
            () -> coach.chooseAdvantage(!coach.playsOn()));
    advantage.show(Kind.NORMAL, "", "Advantage: play on");
    GridDataFactory.swtDefaults()
        .hint(advantage.computeSize(SWT.DEFAULT, SWT.DEFAULT))
        .applyTo(advantage);
    desk.onTick(bar, parent, this::follow);
  }

  OptionalInt chosen() {
    return chosen;
  }

  void choose(OptionalInt id) {
    chosen = id;
  }

  private FlatButton button(String words, String tip, Runnable action) {
    FlatButton button = new FlatButton(bar, Kind.NORMAL, "", words).high(24).onPress(action);
    button.setToolTipText(tip);
    return button;
  }

  private void follow() {
    if (bar.getVisible() != coach.hasTeam()) {
      Ui.show(bar, coach.hasTeam());
      bar.getParent().requestLayout();
    }
    OptionalInt id = chosen;
    Set<Handicap> handicaps =
        desk.session()
            .latestReport()
            .flatMap(CycleReport::world)
            .map(world -> world.handicaps().get(id.orElse(-1)))
            .orElse(Set.of());
    bench.setEnabled(id.isPresent() && !handicaps.contains(Handicap.BENCHED));
    play.setEnabled(!handicaps.isEmpty());
    advantage.show(Kind.NORMAL, "", coach.playsOn() ? "Advantage: play on" : "Advantage: stop");
  }
}
