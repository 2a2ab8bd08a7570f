package org.pitchwork.ui.workbench;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.internal.workbench.E4Workbench;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.BundleContext;
import org.pitchwork.api.stage.Status;
import org.pitchwork.provisioning.Provisioning;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Preferences;
import org.pitchwork.ui.kit.Tone;

/** Runs the e4 application model until its window is closed. */
public final class Workbench {
  private static final Point SMALLEST = new Point(1000, 620);

  private final Display display;
  private final Desk desk;
  private final Provisioning provisioning;
  private final E4Workbench e4;
  private final MWindow window;
  private final Views views;
  private final Perspectives perspectives;

  Workbench(Display display, Desk desk, Provisioning provisioning, BundleContext bundle) {
    this.provisioning = provisioning;
    this.display = display;
    this.desk = desk;
    Theme.preferSystemWidgets(desk.isDark());
    e4 = new E4Application().createE4Workbench(new Branding(bundle.getBundle()), display);
    window = e4.getApplication().getChildren().get(0);
    IEclipseContext context = e4.getContext();
    views = new Views(bundle, desk.session().journal(), desk.hasTeam());
    perspectives = new Perspectives(window, context.get(EModelService.class), views, desk);
    context.set(Workbench.class, this);
    context.set(
        IEventLoopAdvisor.class,
        new IEventLoopAdvisor() {
          @Override
          public void eventLoopIdle(Display idle) {
            idle.sleep();
          }

          @Override
          public void eventLoopException(Throwable cause) {
            desk.session().journal().fail("window", cause);
          }
        });
    desk.openViewsWith(perspectives::show);
  }

  public Desk desk() {
    return desk;
  }

  Provisioning provisioning() {
    return provisioning;
  }

  Views views() {
    return views;
  }

  Perspectives perspectives() {
    return perspectives;
  }

  void run() {
    Preferences preferences = desk.preferences();

    Rectangle screen = display.getPrimaryMonitor().getClientArea();
    window.setWidth(preferences.get("width", 1600, SMALLEST.x, Math.max(SMALLEST.x, screen.width)));
    window.setHeight(
        preferences.get("height", 960, SMALLEST.y, Math.max(SMALLEST.y, screen.height)));
    window.setX(screen.x + Math.max(0, screen.width - window.getWidth()) / 2);
    window.setY(screen.y + Math.max(0, screen.height - window.getHeight()) / 2);
    try (views) {
      e4.createAndRunUI(e4.getApplication());
      preferences.put("width", window.getWidth());
      preferences.put("height", window.getHeight());
      preferences.put("theme", desk.isDark() ? "dark" : "light");

      perspectives.save();
    } finally {
      e4.close();
    }
  }

  /** Finishes the window, while e4 is filling it. */
  void opened(Shell shell) {
    Theme.follow(shell, desk.look());
    shell.setMinimumSize(SMALLEST);
    shell.setImages(
        IntStream.of(16, 32, 64)
            .mapToObj(size -> desk.look().icon("logo", Tone.ACCENT.rgb(false), size))
            .toArray(Image[]::new));
    Keys.install(this, shell);
    desk.look().onChange(shell, perspectives::dress);
    desk.onTick(shell, perspectives::followPlugins);
    desk.onTick(
        shell,
        () -> {
          // The task bar shows this also while the window is covered.
          String warning = FocusWarning.isDue(desk, display) ? "ARMED, Esc is off – " : "";
          Object subject = desk.hasTeam() ? desk.session().setup().path().getFileName() : "Trees";
          window.setLabel(warning + subject + " – Pitchwork");
        });
    desk.treeFiles()
        .filter(files -> !files.isEmpty())
        .ifPresent(files -> desk.later(shell, () -> showFirst(files.get(0))));
  }

  private void showFirst(Path file) {
    String view =
        file.toString().toLowerCase(Locale.ROOT).endsWith(".btlog")
            ? "tree-monitor"
            : "tree-editor";
    if (views.find(view).isEmpty()) {
      desk.session()
          .journal()
          .add(
              Status.Level.ERROR,
              "plugins",
              "to open " + file.getFileName() + ", install the plugin 'monitor'");
    }
    perspectives.show(view);
  }
}
