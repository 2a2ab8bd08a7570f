package org.pitchwork.ui.field;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeCommand.Kind;
import org.pitchwork.api.referee.TeamInfo;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.Page;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.Stagehand;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** The referee's record of both teams and, in a simulation, the referee's buttons. */
@Component(service = ViewFactory.class)
public final class RefereeView extends DeskView {
  public RefereeView() {
    super("referee", "Referee", "flag", new Place(Perspective.MATCH, Region.LEFT_BELOW, 10));
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Composite page = Page.in(parent);
    var stagehand = new Stagehand(desk.session());
    Composite both = columns(page, 2);
    command(both, "Halt", () -> stagehand.whistle(RefereeCommand.HALT));
    command(both, "Stop", () -> stagehand.whistle(RefereeCommand.STOP));
    command(both, "Normal start", () -> stagehand.whistle(RefereeCommand.NORMAL_START));
    command(both, "Force start", () -> stagehand.whistle(RefereeCommand.FORCE_START));
    Composite restarts = Ui.wide(Ui.grid(page, 3));
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 4).applyTo(restarts);
    forEachTeam(
        restarts,
        "Kick-off",
        team -> stagehand.whistle(RefereeCommand.of(Kind.PREPARE_KICKOFF, team)));
    forEachTeam(
        restarts, "Free kick", team -> stagehand.whistle(RefereeCommand.of(Kind.FREE_KICK, team)));
    forEachTeam(
        restarts,
        "Penalty",
        team -> stagehand.whistle(RefereeCommand.of(Kind.PREPARE_PENALTY, team)));
    forEachTeam(restarts, "Placement", stagehand::orderPlacement);
    Button automatic = Ui.wide(new Button(page, SWT.CHECK));
    automatic.setText("Automatic referee");
    automatic.setToolTipText("Stops and restarts play by itself. Fouls are booked either way.");
    automatic.addListener(
        SWT.Selection, event -> stagehand.setAutomaticReferee(automatic.getSelection()));
    Composite record = columns(page, 3);
    row(record, desk, "", (team, info) -> info.name().isEmpty() ? Words.of(team) : info.name());
    row(record, desk, "Fouls", (team, info) -> String.valueOf(info.fouls()));
    row(
        record,
        desk,
        "Cards",
        (team, info) ->
            info.yellowCards() + (info.redCards() > 0 ? ", " + info.redCards() + " red" : ""));
    row(record, desk, "Keeper", (team, info) -> String.valueOf(info.keeper()));
    desk.onTick(
        page,
        () -> {
          boolean simulated = desk.session().mode() == Mode.SIMULATION;
          if (both.getVisible() != simulated) {
            List.of(both, restarts, automatic).forEach(control -> Ui.show(control, simulated));
            Page.reflow(page);
          }
          automatic.setSelection(desk.session().hasAutomaticReferee());
        });
  }

  private static Composite columns(Composite page, int count) {
    Composite grid = Ui.wide(new Composite(page, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(count).equalWidth(true).spacing(4, 4).applyTo(grid);
    return grid;
  }

  private static void command(Composite grid, String words, Runnable action) {
    Ui.wide(new FlatButton(grid, FlatButton.Kind.NORMAL, "", words)).onPress(action);
  }

  private static void forEachTeam(Composite grid, String words, Consumer<TeamColor> action) {
    Ui.wide(Ui.label(grid, words, ""));
    for (TeamColor team : TeamColor.values()) {
      var button =
          new FlatButton(grid, FlatButton.Kind.NORMAL, "robot", "").high(24).tint(Tone.of(team));
      Ui.name(button, words + " for " + Words.lower(team))
          .setToolTipText(words + " for " + Words.lower(team));
      GridDataFactory.swtDefaults()
          .hint(50, SWT.DEFAULT)
          .applyTo(button.onPress(() -> action.accept(team)));
    }
  }

  private static void row(
      Composite grid, Desk desk, String title, BiFunction<TeamColor, TeamInfo, String> words) {
    Ui.wide(Ui.label(grid, title, "muted"));
    for (TeamColor team : TeamColor.values()) {
      Label label = Ui.wide(Ui.label(grid, "", title.isEmpty() ? "muted" : ""));
      label.setAlignment(SWT.RIGHT);
      desk.onTick(
          label,
          () ->
              Ui.setText(
                  label,
                  words.apply(
                      team,
                      desk.session()
                          .cursor()
                          .shown()
                          .referee()
                          .map(message -> message.team(team))
                          .orElse(TeamInfo.BLANK))));
    }
  }
}
