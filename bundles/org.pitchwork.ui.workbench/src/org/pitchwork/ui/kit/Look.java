package org.pitchwork.ui.kit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.pitchwork.api.stage.Status;
import org.pitchwork.ui.session.Words;

/** The theme's colours, fonts and icons. It owns them: never dispose of one. */
public final class Look {
  /** The side of an icon in points. */
  public static final int ICON = 16;

  private record IconKey(String name, int rgb, int size) {}

  private record FontKey(double scale, int style) {}

  private final Display display;
  private final Map<IconKey, Image> icons = new HashMap<>();
  private final Map<FontKey, Font> fonts = new HashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private boolean dark;

  public Look(Display display, boolean dark) {
    this.display = display;
    this.dark = dark;
    display.setData(Look.class.getName(), this);
    display.disposeExec(
        () -> {
          icons.values().forEach(Image::dispose);
          fonts.values().forEach(Font::dispose);
        });
  }

  /** Returns the look of a widget's display. */
  public static Look of(Widget widget) {
    return (Look) widget.getDisplay().getData(Look.class.getName());
  }

  /** Returns the colour {@code 0xRRGGBB}; colours need no disposing. */
  public static Color rgb(int rgb) {
    return new Color((rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }

  public boolean isDark() {
    return dark;
  }

  public void setDark(boolean newDark) {
    dark = newDark;
    listeners.forEach(Runnable::run);
  }

  /** Runs code after each change of theme while the widget lives. Canvases are redrawn anyway. */
  public void onChange(Widget widget, Runnable code) {
    listeners.add(code);
    widget.addListener(SWT.Dispose, event -> listeners.remove(code));
  }

  public Color color(Tone tone) {
    return rgb(tone.rgb(dark));
  }

  /** Returns the font of ordinary text. */
  public Font font() {
    return font(1, SWT.NORMAL);
  }

  /** Returns the ordinary font at another size and style. Each is kept, so use few sizes. */
  public Font font(double scale, int style) {
    return fonts.computeIfAbsent(
        new FontKey(scale, style),
        key -> {
          FontData data = display.getSystemFont().getFontData()[0];
          // GTK's default is larger than that of the other systems, and too large for dense views.
          int base =
              SWT.getPlatform().equals("gtk") ? Math.min(9, data.getHeight()) : data.getHeight();
          return new Font(display, data.getName(), (int) Math.round(base * scale), style);
        });
  }

  public Font bold() {
    return font(1, SWT.BOLD);
  }

  public Font small() {
    return font(0.88, SWT.NORMAL);
  }

  /**
   * Returns an icon that is sharp at any zoom, by a name in icons.properties or by SVG path data.
   */
  public Image icon(String name, Tone tone) {
    return icon(name, tone.rgb(dark), ICON);
  }

  /** Returns the sign for news of that level. */
  public Image icon(Status.Level level, Tone tone) {
    return icon(level == Status.Level.OK ? "info" : Words.lower(level), tone);
  }

  /** Returns an icon in the colour {@code 0xRRGGBB}, with a side of {@code size} points. */
  public Image icon(String name, int rgb, int size) {
    return icons.computeIfAbsent(
        new IconKey(name, rgb, size), key -> Icons.draw(display, name, rgb, size));
  }
}
