package org.pitchwork.ui.workbench;

import jakarta.annotation.PostConstruct;
import java.math.BigDecimal;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Dropdown;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.FlatButton.Kind;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.TimeCursor;

/** The bottom of the window: the time cursor with its buttons, and the newest news of the log. */
public final class Footer {
  private static final List<String> SPEEDS =
      List.of("0.1×", "0.25×", "0.5×", "1×", "2×", "4×", "8×");

  @PostConstruct
  public void create(Composite parent, Workbench workbench) {
    Desk desk = workbench.desk();
    TimeCursor cursor = desk.session().cursor();
    var bar = new Bar(parent, 10, 4);
    if (!desk.hasTeam()) {
      GridDataFactory.fillDefaults().grab(true, false).hint(350, 26).applyTo(new News(bar, desk));
      return;
    }
    FlatButton.tool(bar, "previous", "Previous goal or foul", () -> cursor.jump(false));
    FlatButton.tool(bar, "back", "Step back (Shift+F6)", () -> cursor.step(false));
    FlatButton.tool(bar, "step", "Step (F6)", () -> cursor.step(true));
    FlatButton.tool(bar, "next", "Next goal or foul", () -> cursor.jump(true));
    var speed =
        new Dropdown(
            bar,
            "Speed",
            () -> Dropdown.Option.of(SPEEDS),
            chosen -> cursor.setSpeed(Double.parseDouble(chosen.replace("×", ""))));
    GridDataFactory.swtDefaults().hint(74, SWT.DEFAULT).applyTo(speed.button());
    Ui.wide(new Timeline(bar, desk));
    var now = new FlatButton(bar, Kind.QUIET, "live", "Now").onPress(cursor::follow);
    now.setToolTipText("Return the time cursor to the present");
    var news = new News(bar, desk);
    GridDataFactory.swtDefaults().hint(350, 26).applyTo(news);
    desk.onTick(
        bar,
        () -> {
          speed.show(BigDecimal.valueOf(cursor.speed()).stripTrailingZeros().toPlainString() + "×");
          Ui.show(now, desk.session().mode() != Mode.REPLAY);
          now.setEnabled(!cursor.isFollowing());
          now.show(cursor.isFollowing() ? Kind.QUIET : Kind.PRIMARY, "live", "Now");
        });
  }
}
