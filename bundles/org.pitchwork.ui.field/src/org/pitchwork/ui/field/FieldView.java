package org.pitchwork.ui.field;

import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.Dropdown;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.Stagehand;
import org.pitchwork.ui.session.Watch;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** The field, with its tools. */
@Component(service = ViewFactory.class)
public final class FieldView extends DeskView {
  public FieldView() {
    super(
        "field",
        "Field",
        "field",
        new Place(Perspective.MATCH, Region.CENTRE, 10),
        new Place(Perspective.TREES, Region.RIGHT_BELOW, 10),
        new Place(Perspective.HARDWARE, Region.CENTRE, 20));
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Ui.column(parent);
    Composite bar = Ui.toolbar(parent, 7);
    FieldCanvas canvas = Ui.fill(new FieldCanvas(parent, desk));
    Watch watch = desk.session().watch();
    var team =
        new Dropdown(
            bar,
            "Watched team",
            () ->
                watch.teams().stream()
                    .map(color -> new Dropdown.Option(Words.of(color), ""))
                    .toList(),
            chosen -> watch.setTeam(TeamColor.valueOf(chosen.toUpperCase(Locale.ROOT))));
    team.button().setToolTipText("The team whose layers, values and tree are shown");
    Label help = Ui.wide(Ui.label(bar, "", "muted"));
    FlatButton save =
        FlatButton.tool(
            bar,
            "save",
            "Save as scenario",
            () ->
                desk.chooseFile(
                    bar,
                    "Save as scenario",
                    "*.toml",
                    "scenario.toml",
                    new Stagehand(desk.session())::saveScenario));
    look(bar, canvas, "flip", "View from the other side", Viewpoint::turn);
    look(bar, canvas, "zoom-out", "Zoom out", viewpoint -> viewpoint.zoom(1 / 1.4));
    look(bar, canvas, "zoom-in", "Zoom in", viewpoint -> viewpoint.zoom(1.4));
    look(bar, canvas, "fit", "Fit the field", Viewpoint::fit);
    desk.onTick(
        bar,
        () -> {
          team.show(Words.of(watch.team()));
          Ui.setText(help, bar.getSize().x > 520 ? "  " + canvas.help() : "");
          save.setEnabled(
              desk.session().mode() == Mode.SIMULATION && desk.session().cursor().isFollowing());
        });
  }

  private static void look(
      Composite bar, FieldCanvas canvas, String icon, String name, Consumer<Viewpoint> change) {
    FlatButton.tool(
        bar,
        icon,
        name,
        () -> {
          change.accept(canvas.viewpoint);
          canvas.redraw();
        });
  }
}
