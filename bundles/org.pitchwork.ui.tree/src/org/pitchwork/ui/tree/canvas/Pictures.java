package org.pitchwork.ui.tree.canvas;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.pitchwork.core.input.InputException;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.tree.model.diagram.Badges;
import org.pitchwork.ui.tree.model.diagram.Box;
import org.pitchwork.ui.tree.model.diagram.Diagram;
import org.pitchwork.ui.tree.model.diagram.Ink;
import org.pitchwork.ui.tree.model.diagram.Painter;
import org.pitchwork.ui.tree.model.diagram.Svg;

/** Saves a diagram as a picture on white. */
public final class Pictures {
  private static final double LONGEST_SIDE = 32_000;
  private static final double MOST_PIXELS = 64e6;

  private Pictures() {}

  /** Writes PNG or SVG, by the file's ending; throws an {@link InputException} if it cannot. */
  public static void save(Control control, Diagram diagram, Path file) {
    boolean png = file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
    try {
      Files.write(
          file,
          png
              ? png(control, diagram)
              : Svg.of(diagram, item -> Badges.NONE).getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw InputException.forFile(file, e);
    }
  }

  private static byte[] png(Control control, Diagram diagram) {
    Box page = diagram.bounds().grown(Svg.MARGIN);
    double zoom =
        Math.min(
            Math.min(2, LONGEST_SIDE / Math.max(page.width(), page.height())),
            Math.sqrt(MOST_PIXELS / page.width() / page.height()));
    if (zoom < Painter.LEGIBLE) {
      throw new InputException(
          "this is too big for a legible PNG; fold some branches, or export SVG");
    }
    var image =
        new Image(control.getDisplay(), (int) (page.width() * zoom), (int) (page.height() * zoom));
    var gc = new GC(image);
    int margin = (int) (Svg.MARGIN * zoom);
    GcSurface.paint(
        gc,
        Look.of(control),
        new Point(margin, margin),
        zoom,
        surface -> {
          surface.bar(page.grown(2), Ink.PAPER.rgb(false));
          new Painter(diagram, surface, false, item -> Badges.NONE).paint(page, zoom);
        });
    gc.dispose();
    var loader = new ImageLoader();
    loader.data = new ImageData[] {image.getImageData()};
    image.dispose();
    var bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    return bytes.toByteArray();
  }
}
