package org.pitchwork.ui.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.e4.ui.css.core.engine.CSSEngine;
import org.eclipse.e4.ui.css.swt.dom.WidgetElement;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;

/**
 * Dresses ordinary widgets: the style sheet with the {@link Tone}s filled in, and the system's own.
 */
final class Theme {
  private static final Pattern VARIABLE = Pattern.compile("\\$([A-Z_]+)");

  private static final String GTK_SHEET = "org.eclipse.swt.internal.gtk.cssFile";

  private Theme() {}

  /** Opens the display. GTK takes the colours of its own selections and check boxes only then. */
  static Display newDisplay() throws IOException {
    if (!SWT.getPlatform().equals("gtk") || System.getProperty(GTK_SHEET) != null) {
      return new Display();
    }
    Path sheet = Files.createTempFile("pitchwork", ".css");
    try {
      Files.writeString(sheet, sheet("gtk.css").replace("$ACCENT", hex(Tone.ACCENT.rgb(false))));
      System.setProperty(GTK_SHEET, sheet.toString());
      return new Display();
    } finally {
      Files.delete(sheet);
    }
  }

  /** Applies the theme now and whenever it changes. */
  static void follow(Shell shell, Look look) {
    apply(shell.getDisplay(), look);
    look.onChange(
        shell,
        () -> {
          preferSystemWidgets(look.isDark());
          apply(shell.getDisplay(), look);
        });
  }

  /** Scroll bars, check boxes and title bars are the system's; SWT has only internal switches. */
  static void preferSystemWidgets(boolean dark) {
    String method = SWT.getPlatform().equals("gtk") ? "setDarkThemePreferred" : "setTheme";
    try {
      Class.forName(
              "org.eclipse.swt.internal." + SWT.getPlatform() + ".OS",
              true,
              SWT.class.getClassLoader())
          .getMethod(method, boolean.class)
          .invoke(null, dark);
    } catch (ReflectiveOperationException e) {
      // They keep the desktop's colours then.
    }
  }

  private static void apply(Display display, Look look) {
    CSSEngine engine = WidgetElement.getEngine(display);
    engine.reset();
    try {
      for (String sheet : List.of("tabs.css", "colours.css")) {
        engine.parseStyleSheet(
            new StringReader(
                VARIABLE.matcher(sheet(sheet)).replaceAll(name -> value(name.group(1), look))));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (Shell shell : display.getShells()) {
      engine.applyStyles(shell, true);
      shell.redraw(0, 0, shell.getSize().x, shell.getSize().y, true);
    }
  }

  private static String value(String name, Look look) {
    return name.equals("FONT_SIZE")
        ? look.font().getFontData()[0].getHeight() + "pt"
        : hex(Tone.valueOf(name).rgb(look.isDark()));
  }

  private static String hex(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb);
  }

  private static String sheet(String name) throws IOException {
    try (InputStream in =
        FrameworkUtil.getBundle(Theme.class).getEntry("css/" + name).openStream()) {
      return TextFile.read(name, in).text();
    }
  }
}
