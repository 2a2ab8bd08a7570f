package org.pitchwork.ui.workbench;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Popup;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.SetupFile;
import org.pitchwork.ui.view.ViewFactory;
import org.pitchwork.ui.workbench.plugins.PluginsDialog;

/** The two menus of the header. */
final class Menus {
  private Menus() {}

  static String icon(Mode mode) {
    return switch (mode) {
      case SIMULATION -> "simulation";
      case LIVE -> "live";
      case BENCH -> "wheel";
      case REPLAY -> "replay";
    };
  }

  /** Opens the menu of what can be run. */
  static void run(Control anchor, Desk desk) {
    Session session = desk.session();
    Consumer<String> against =
        opponent -> {
          desk.preferences().put("opponent", opponent);
          Actions.newMatch(desk);
        };
    var menu = new Popup(anchor);
    menu.add(icon(Mode.SIMULATION), "New simulated match", () -> against.accept(""));
    menu.add(
        " ",
        "Match against a setup…",
        () ->
            desk.chooseFile(
                anchor,
                "The opponent's setup",
                "*.toml",
                "",
                file -> against.accept(file.toString())));
    menu.add(
        " ",
        "Open scenario…",
        () -> desk.chooseFile(anchor, "Open scenario", "*.toml", "", session::openScenario));
    menu.separate();
    menu.add(icon(Mode.LIVE), "Live", session::goLive).hint("vision, referee, radio");
    menu.add(icon(Mode.BENCH), "Bench", session::openBench).hint("radio alone");
    menu.separate();
    menu.add(
        icon(Mode.REPLAY),
        "Open recording…",
        () ->
            desk.chooseFile(
                anchor, "Open a recording or league log", "*.log;*.gz", "", session::replay));
    Actions.newestRecording(session)
        .ifPresent(file -> menu.add(" ", "Replay the last live run", () -> session.replay(file)));
    menu.open();
  }

  /** Opens the menu of files, views and looks. */
  static void main(Control anchor, Workbench workbench) {
    Desk desk = workbench.desk();
    var menu = new Popup(anchor);
    if (desk.hasTeam()) {
      setups(menu, anchor, desk);
    }
    menu.add(
        "plugin",
        "Plugins…",
        () -> PluginsDialog.open(anchor.getShell(), desk, workbench.provisioning()));
    menu.separate();
    menu.add("window", "Show view…", () -> views(anchor, workbench));
    menu.add("refresh", "Reset layout", workbench.perspectives()::reset);
    menu.add(
        desk.isDark() ? "sun" : "moon",
        desk.isDark() ? "Light theme" : "Dark theme",
        () -> desk.look().setDark(!desk.isDark()));
    menu.separate();
    menu.add("power", "Quit", anchor.getShell()::close)
        .hint(SWT.MOD1 == SWT.CTRL ? "Ctrl+Q" : "⌘Q");
    menu.open();
  }

  private static void setups(Popup menu, Control anchor, Desk desk) {
    SetupFile setup = desk.session().setup();
    menu.add(
        "folder",
        "Open setup…",
        () ->
            desk.chooseFile(
                anchor,
                "Open setup",
                "*.toml",
                "",
                file -> desk.attempt("setup", () -> setup.open(file))));
    menu.add(
        "save",
        "Save setup as…",
        () ->
            desk.chooseFile(
                anchor,
                "Save setup as",
                "*.toml",
                "team.toml",
                file -> desk.attempt("setup", () -> setup.saveAs(file))));
    menu.separate();
  }

  private static void views(Control anchor, Workbench workbench) {
    var menu = new Popup(anchor);
    for (ViewFactory view : workbench.views().all()) {
      menu.add(view.icon(), view.title(), () -> workbench.perspectives().show(view.id()));
    }
    menu.open();
  }
}
