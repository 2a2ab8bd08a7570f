package org.pitchwork.ui.workbench;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.session.Switches;
import org.pitchwork.ui.session.TimeCursor;
import org.pitchwork.ui.view.Place.Perspective;

/** The keys that work whatever has the focus. */
final class Keys {
  private Keys() {}

  static void install(Workbench workbench, Shell shell) {
    Display display = shell.getDisplay();
    Desk desk = workbench.desk();
    // A dialog or an editor takes Esc as a traversal, and then no key event follows.
    Listener stop =
        event -> {
          if (event.keyCode == SWT.ESC && desk.hasTeam()) {
            desk.session().switches().emergencyStop();
          }
        };
    display.addFilter(SWT.Traverse, stop);
    display.addFilter(SWT.KeyDown, stop);
    watchSystemMenus(display, desk.session().switches());
    display.addFilter(SWT.KeyDown, Keys::keepSearchBoxShut);
    Map<Integer, Runnable> keys = shortcuts(workbench, shell);
    display.addFilter(
        SWT.KeyDown,
        event -> {
          Runnable action = keys.get((event.stateMask & SWT.MODIFIER_MASK) | event.keyCode);
          if (action != null) {
            event.doit = false;
            event.type = SWT.None;
            desk.later(shell, action);
          }
        });
  }

  private static Map<Integer, Runnable> shortcuts(Workbench workbench, Shell shell) {
    TimeCursor cursor = workbench.desk().session().cursor();
    var keys = new HashMap<Integer, Runnable>();
    keys.put(SWT.MOD1 | 'q', shell::close);
    if (!workbench.desk().hasTeam()) {
      return keys;
    }
    keys.put(SWT.F5, () -> Actions.playOrPause(cursor));
    keys.put(SWT.F6, () -> cursor.step(true));
    keys.put(SWT.SHIFT | SWT.F6, () -> cursor.step(false));

    char digit = '1';
    for (Perspective page : Perspective.values()) {
      keys.put(SWT.MOD1 | digit++, () -> workbench.perspectives().switchTo(page));
    }
    return keys;
  }

  /**
   * The system's menus hide Esc from us, so context menus stay shut while robots are armed. Should
   * a plugin's view open one all the same, closing it without a choice is taken for Esc.
   */
  private static void watchSystemMenus(Display display, Switches switches) {
    var chosen = new AtomicBoolean();
    display.addFilter(
        SWT.Selection, event -> chosen.compareAndSet(false, event.widget instanceof MenuItem));
    display.addFilter(
        SWT.Hide,
        event -> {
          if (event.widget instanceof Menu menu && menu.getParentMenu() == null) {
            chosen.set(false);
            display.asyncExec(
                () -> {
                  if (!chosen.get() && switches.isArmed()) {
                    switches.emergencyStop();
                  }
                });
          }
        });

    display.addFilter(
        SWT.MenuDetect,
        event -> {
          if (switches.isArmed()) {
            event.doit = false;
            event.type = SWT.None;
          }
        });
  }

  /** GTK's lists open a search box when typed into, and that would keep Esc to itself. */
  private static void keepSearchBoxShut(Event event) {
    boolean opens = event.character > ' ' || (event.keyCode == 'f' && event.stateMask == SWT.MOD1);
    if (opens
        && SWT.getPlatform().equals("gtk")
        && (event.widget instanceof Table || event.widget instanceof Tree)) {
      event.doit = false;
    }
  }
}
