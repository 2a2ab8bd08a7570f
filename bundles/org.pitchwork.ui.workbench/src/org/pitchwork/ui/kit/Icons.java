package org.pitchwork.ui.kit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Pattern;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.widgets.Display;

/** Turns path data into line icons. */
final class Icons {
  private static final Properties PATHS = read();
  private static final Pattern PATH_DATA = Pattern.compile("[Mm][\\w\\s.,|-]*");

  private Icons() {}

  static Image draw(Display display, String name, int rgb, int size) {
    boolean isData = PATH_DATA.matcher(name).matches() && name.chars().anyMatch(Character::isDigit);
    String[] parts =
        PATHS.getProperty(name, isData ? name : PATHS.getProperty("plugin")).split("\\|", -1);
    return new Image(display, (ImageDataProvider) zoom -> raster(parts, rgb, size * zoom / 100));
  }

  private static ImageData raster(String[] parts, int rgb, int pixels) {
    String svg =
        String.format(
            Locale.ROOT,
            """
            <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%1$d" viewBox="0 0 24 24">
            <path d="%3$s" fill="none" stroke="#%2$06x" stroke-width="2"
              stroke-linecap="round" stroke-linejoin="round"/>
            <path d="%4$s" fill="#%2$06x"/></svg>
            """,
            pixels,
            rgb,
            parts[0],
            parts.length > 1 ? parts[1] : "");
    return new ImageData(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
  }

  private static Properties read() {
    var paths = new Properties();
    try (InputStream in = Icons.class.getResourceAsStream("icons.properties")) {
      paths.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return paths;
  }
}
