package org.pitchwork.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Widget;
import org.pitchwork.api.world.World;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.NamedValue;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.view.ViewContext;

/** All that the workbench's own views get: the session, the look, and the window's services. */
public final class Desk implements ViewContext {
  private final Display display;
  private final Session session;
  private final Look look;
  private final Preferences preferences;
  private final Path folder;
  private final Optional<List<Path>> treeFiles;
  private final Pulse pulse;

  private Consumer<String> viewOpener = id -> {};

  /** Sets the desk up; {@code folder} exists, and holds what the workbench remembers. */
  public Desk(
      Display display,
      Session session,
      Path folder,
      Preferences preferences,
      Optional<List<Path>> treeFiles) {
    this.treeFiles = treeFiles;
    this.display = display;
    this.session = session;
    this.folder = folder;
    this.preferences = preferences;
    preferences.reportDamage(session.journal());
    look = new Look(display, !preferences.get("theme", "dark").equals("light"));
    pulse = new Pulse(display, session, preferences.get("frames-a-second", 60, 5, 240));
  }

  public Session session() {
    return session;
  }

  /** Returns the files to open, if this window edits trees alone, without a team or a field. */
  public Optional<List<Path>> treeFiles() {
    return treeFiles;
  }

  public boolean hasTeam() {
    return treeFiles.isEmpty();
  }

  public Look look() {
    return look;
  }

  public Preferences preferences() {
    return preferences;
  }

  /** Returns the folder for the workbench's own files, such as drafts. */
  public Path folder() {
    return folder;
  }

  @Override
  public Optional<World> world() {
    return session.shownReport().flatMap(CycleReport::world);
  }

  @Override
  public OptionalDouble value(String name) {
    return session.shownReport().stream()
        .flatMap(report -> report.values().stream())
        .filter(value -> value.name().equals(name))
        .mapToDouble(NamedValue::value)
        .findFirst();
  }

  @Override
  public void onFrame(Control control, Runnable code) {
    pulse.add(control, control, code, true);
  }

  @Override
  public void onTick(Control control, Runnable code) {
    pulse.add(control, control, code, false);
    code.run();
  }

  /** Ticks for a control that may be hidden itself, while its parent is visible. */
  public void onTick(Control control, Composite parent, Runnable code) {
    pulse.add(control, parent, code, false);
    code.run();
  }

  /**
   * Runs code now, and whenever the setup or the plugins have changed while the control is visible.
   */
  public void onSetup(Control control, Runnable code) {
    var seen = new AtomicReference<List<Integer>>(List.of());
    Runnable check =
        () -> {
          List<Integer> now = List.of(session.setup().revision(), session.plugins().revision());
          if (!seen.getAndSet(now).equals(now)) {
            code.run();
          }
        };
    onFrame(control, check);
    check.run();
  }

  @Override
  public boolean isDark() {
    return look.isDark();
  }

  /** Runs code on the UI thread unless the widget has gone by then. Any thread; never waits. */
  public void later(Widget widget, Runnable code) {
    try {
      display.asyncExec(
          () -> {
            if (!widget.isDisposed()) {
              code.run();
            }
          });
    } catch (SWTException e) {
      // The display has gone, and the widget with it.
    }
  }

  /** Does slow work on a thread of its own, and hands the result over on the UI thread. */
  public <T> void inBackground(
      Widget widget, Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    var thread =
        new Thread(
            () -> {
              try {
                T result = work.get();
                later(widget, () -> done.accept(result));
              } catch (RuntimeException | LinkageError e) {
                later(widget, () -> failed.accept(e));
              }
            },
            "pitchwork-background");
    thread.setDaemon(true);
    thread.start();
  }

  /** Runs an action, and logs what is wrong with its input under that source. */
  public void attempt(String source, Runnable action) {
    try {
      action.run();
    } catch (InputException e) {
      session.journal().fail(source, e);
    }
  }

  /**
   * Asks for a file, to save to if a name is suggested and else to open. The system's dialog blocks
   * the emergency stop and keeps Esc to itself, so it never opens while robots are armed.
   *
   * @param patterns such as {@code *.log;*.log.gz}
   */
  public void chooseFile(
      Control anchor, String title, String patterns, String suggestedName, Consumer<Path> chosen) {
    if (session.switches().isArmed()) {
      var menu = new Popup(anchor);
      menu.note("A file dialog would block STOP and Esc.");
      menu.add(
          "power",
          "Disarm, and choose the file",
          () -> {
            session.switches().setArmed(false);
            chooseFile(anchor, title, patterns, suggestedName, chosen);
          });
      menu.add(" ", "Stay armed", () -> {});
      menu.open();
      return;
    }
    var dialog = new FileDialog(anchor.getShell(), suggestedName.isEmpty() ? SWT.OPEN : SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterExtensions(patterns, "*");
    dialog.setFilterPath(preferences.get("last-folder", Path.of("").toAbsolutePath().toString()));
    dialog.setFileName(suggestedName);
    dialog.setOverwrite(true);
    String name = dialog.open();
    // The window goes on behind the dialog, and may have rebuilt the view that asked.
    if (name != null && !anchor.isDisposed()) {
      preferences.put("last-folder", dialog.getFilterPath());
      chosen.accept(Path.of(name));
    }
  }

  /** Brings a view to the front, in this perspective if it has a place here. */
  public void showView(String id) {
    viewOpener.accept(id);
  }

  /** Lets the window say how {@link #showView} is done. */
  public void openViewsWith(Consumer<String> opener) {
    viewOpener = opener;
  }
}
