package org.pitchwork.ui.workbench;

import jakarta.annotation.PostConstruct;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.FlatButton.Kind;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.Switches;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.view.Place.Perspective;

/** The top of the window: perspectives, what runs, the score, and the emergency stop. */
public final class Header {
  private static final int HEIGHT = 32;

  @PostConstruct
  public void create(Composite parent, Workbench workbench) {
    workbench.opened(parent.getShell());
    Desk desk = workbench.desk();
    var bar = new Bar(parent, 11, 7);
    FlatButton menu = Ui.name(new FlatButton(bar, Kind.QUIET, "menu", "").high(HEIGHT), "Menu");
    menu.onPress(() -> Menus.main(menu, workbench));
    if (!desk.hasTeam()) {
      Ui.wide(Ui.label(bar, "Behaviour trees", "heading"));
      return;
    }
    for (Perspective page : Perspective.values()) {
      perspective(bar, workbench, page);
    }
    transport(bar, desk);
    Ui.wide(new Scoreboard(bar, desk));
    switches(bar, desk);
    new FocusWarning(bar, desk);
  }

  private static void perspective(Composite bar, Workbench workbench, Perspective page) {
    String icon =
        switch (page) {
          case MATCH -> "field";
          case TREES -> "tree";
          case HARDWARE -> "hardware";
        };
    var tab = new FlatButton(bar, Kind.QUIET, icon, Words.of(page)).high(HEIGHT);
    tab.onPress(() -> workbench.perspectives().switchTo(page));
    workbench
        .desk()
        .onFrame(tab, () -> tab.setSelected(workbench.perspectives().current() == page));
  }

  private static void transport(Composite bar, Desk desk) {
    Session session = desk.session();
    FlatButton mode = Ui.name(new FlatButton(bar, Kind.CHOICE, "", "").high(HEIGHT), "Run");
    GridDataFactory.swtDefaults().indent(12, 0).applyTo(mode);
    mode.onPress(() -> Menus.run(mode, desk));
    var play = new FlatButton(bar, Kind.PRIMARY, "play", "Play").high(HEIGHT);
    GridDataFactory.swtDefaults().hint(86, SWT.DEFAULT).applyTo(play);
    play.setToolTipText("Play or pause (F5)");
    play.onPress(() -> Actions.playOrPause(session.cursor()));
    desk.onFrame(
        bar,
        () -> {
          mode.show(Kind.CHOICE, Menus.icon(session.mode()), Words.of(session.mode()));
          // Next to real robots, a button that says Pause and leaves them driving would be a trap.
          boolean ownsTime = session.mode() == Mode.SIMULATION || session.mode() == Mode.REPLAY;
          Ui.show(play, ownsTime);
          play.setEnabled(session.idleBecause().isEmpty());
          boolean playing = session.cursor().isPlaying();
          play.show(
              playing ? Kind.NORMAL : Kind.PRIMARY,
              playing ? "pause" : "play",
              playing ? "Pause" : "Play");
        });
  }

  private static void switches(Composite bar, Desk desk) {
    Switches switches = desk.session().switches();
    var kicker = new FlatButton(bar, Kind.NORMAL, "kick", "Kicker").high(HEIGHT);
    kicker.setToolTipText("Lets the kickers charge and fire");
    kicker.onPress(() -> switches.setKickerArmed(!switches.isKickerArmed()));
    // It has a place of its own, so that a double click on it cannot arm the robots.
    var release =
        new FlatButton(bar, Kind.ALERT, "refresh", "Release")
            .high(HEIGHT)
            .onPress(switches::release);
    release.setToolTipText("Ends the emergency stop. Real robots stay disarmed.");
    var arm = new FlatButton(bar, Kind.NORMAL, "power", "Arm").high(HEIGHT);
    arm.setToolTipText("Real robots move only while armed");
    arm.onPress(() -> switches.setArmed(!switches.isArmed()));
    // It never becomes the release, so that a second, frightened click cannot start the robots.
    var stop =
        Ui.name(
            new FlatButton(bar, Kind.STOP, "stop", "STOP").high(HEIGHT).hint("Esc"),
            "Emergency stop");
    stop.onPress(switches::emergencyStop);
    GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).indent(6, 0).applyTo(stop);
    desk.onFrame(
        bar,
        () -> {
          boolean stopped = switches.isStopped();
          Ui.show(arm, switches.needsArming());
          arm.setEnabled(!stopped);
          Ui.show(kicker, switches.isArmed());
          Ui.show(release, stopped);
          arm.show(
              switches.isArmed() ? Kind.ALERT : Kind.NORMAL,
              "power",
              switches.isArmed() ? "Armed" : "Arm");
          kicker.show(switches.isKickerArmed() ? Kind.ALERT : Kind.NORMAL, "kick", "Kicker");
          stop.show(Kind.STOP, "stop", stopped ? "STOPPED" : "STOP");
        });
  }
}
