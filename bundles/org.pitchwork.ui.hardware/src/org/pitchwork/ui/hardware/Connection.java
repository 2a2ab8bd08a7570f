package org.pitchwork.ui.hardware;

import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.FlatButton.Kind;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.Words;

/** Says whether the links of the setup are in use, and puts them to use. */
final class Connection {
  private Connection() {}

  static void add(Composite page, Desk desk) {
    Session session = desk.session();
    Composite row = Ui.wide(Ui.grid(page, 2));
    ((GridLayout) row.getLayout()).makeColumnsEqualWidth = true;
    FlatButton bench = Ui.wide(new FlatButton(row, Kind.NORMAL, "wheel", "Connect bench").high(30));
    bench.setToolTipText("Open the radio alone, to drive one robot by hand");
    FlatButton live = Ui.wide(new FlatButton(row, Kind.NORMAL, "live", "Go live").high(30));
    live.setToolTipText("Run the team on this vision, referee and radio");
    // A second click must not restart, and so disarm, a team that is playing.
    bench.onPress(() -> unlessRunning(session, Mode.BENCH, session::openBench));
    live.onPress(() -> unlessRunning(session, Mode.LIVE, session::goLive));
    Label note = Ui.name(Ui.paragraph(page, "", "muted"), "Connection");
    desk.onTick(
        page,
        () -> {
          bench.setSelected(session.mode() == Mode.BENCH);
          live.setSelected(session.mode() == Mode.LIVE && !session.isCalibrating());
          Ui.style(note, session.trouble().isPresent() ? "error" : "muted");
          boolean connected = session.mode() == Mode.BENCH || session.mode() == Mode.LIVE;
          Ui.say(
              note,
              session
                  .trouble()
                  .orElse(
                      connected
                          ? ""
                          : "Not connected. The figures are those of the "
                              + Words.lower(session.mode())
                              + "."));
        });
  }

  private static void unlessRunning(Session session, Mode mode, Runnable start) {
    if (session.mode() != mode || session.isCalibrating() || session.trouble().isPresent()) {
      start.run();
    }
  }
}
