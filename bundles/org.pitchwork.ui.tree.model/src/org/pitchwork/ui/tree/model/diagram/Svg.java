package org.pitchwork.ui.tree.model.diagram;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pitchwork.tree.xml.document.XmlText;

/** Writes a diagram as an SVG picture on white. */
public final class Svg implements Surface {
  /** The blank points around an exported diagram. */
  public static final int MARGIN = 20;

  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  public static String of(Diagram diagram, Function<Item, Badges> badges) {
    var svg = new Svg();
    Box page = diagram.bounds().grown(MARGIN);
    svg.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%3$d\" height=\"%4$d\" viewBox=\"%1$d"
            + " %2$d %3$d %4$d\" font-family=\"sans-serif\" stroke-linecap=\"round\""
            + " stroke-linejoin=\"round\">",
        page.x(), page.y(), page.width(), page.height());
    svg.bar(page, Ink.PAPER.rgb(false));
    new Painter(diagram, svg, false, badges).paint(page, 1);
    return svg.out + "</svg>\n";
  }

  @Override
  public void bar(Box box, int fill) {
    add("<rect %s fill=\"#%06x\"/>", place(box), fill);
  }

  @Override
  public void rounded(Box box, int radius, int fill, int stroke, int strokeWidth) {
    add("<rect %s rx=\"%d\" %s/>", place(box), radius, style(fill, stroke, strokeWidth));
  }

  @Override
  public void polygon(int[] points, int fill, int stroke, int strokeWidth) {
    add("<polygon points=\"%s\" %s/>", list(points), style(fill, stroke, strokeWidth));
  }

  @Override
  public void line(int[] points, int stroke) {
    add(
        "<polyline points=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"1.5\"/>",
        list(points), stroke);
  }

  @Override
  public void text(String text, int x, int y, int fill, boolean title) {
    String font = title ? "font-size=\"12\" font-weight=\"bold\"" : "font-size=\"10.5\"";
    add(
        "<text x=\"%d\" y=\"%d\" fill=\"#%06x\" %s>%s</text>",
        x, y + 4, fill, font, XmlText.escape(text));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a further dependency.
  private void add(String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String place(Box box) {
    return String.format(
        Locale.ROOT,
        "x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"",
        box.x(),
        box.y(),
        box.width(),
        box.height());
  }

  private static String style(int fill, int stroke, int width) {
    return String.format(
        Locale.ROOT, "fill=\"#%06x\" stroke=\"#%06x\" stroke-width=\"%d\"", fill, stroke, width);
  }

  private static String list(int[] points) {
    return Arrays.stream(points).mapToObj(String::valueOf).collect(Collectors.joining(" "));
  }
}
