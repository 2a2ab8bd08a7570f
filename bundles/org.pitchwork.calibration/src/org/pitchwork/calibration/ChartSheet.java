package org.pitchwork.calibration;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pitchwork.calibration.fit.Chart;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.plot.Markup;

/** Draws charts as one SVG picture. */
public final class ChartSheet {
  private static final int COLUMNS = 3;
  private static final double WIDTH = 360;
  private static final double HEIGHT = 290;

  /** The plotting area within a chart's cell. */
  private static final Rectangle AREA = new Rectangle(52, 62, WIDTH - 18, HEIGHT - 48);

  private static final List<String> COLOURS = List.of("#1f6fd0", "#d9650b");

  private ChartSheet() {}

  public static String svg(List<Chart> charts) {
    double width = WIDTH * Math.max(1, Math.min(COLUMNS, charts.size()));
    double height = HEIGHT * Math.max(1, (charts.size() + COLUMNS - 1) / COLUMNS);
    var svg =
        new Markup()
            .add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' font-family='sans-serif' font-size='12'>",
                width, height)
            .add("<rect width='%s' height='%s' fill='white'/>", width, height);
    for (int i = 0; i < charts.size(); i++) {
      int row = i / COLUMNS;
      svg.add("<g transform='translate(%s %s)'>", WIDTH * (i % COLUMNS), HEIGHT * row);
      draw(svg, charts.get(i));
      svg.add("</g>");
    }
    return svg.add("</svg>").toString();
  }

  private static void draw(Markup svg, Chart chart) {
    Chart.Axis across = chart.axis(Vec2::x);
    Chart.Axis up = chart.axis(Vec2::y);
    DoubleUnaryOperator x =
        value -> AREA.minX() + across.share(value) * (AREA.maxX() - AREA.minX());
    DoubleUnaryOperator y = value -> AREA.maxY() - up.share(value) * (AREA.maxY() - AREA.minY());
    svg.add("<text x='16' y='26' font-size='14' font-weight='bold'>%s</text>", chart.title());
    svg.add("<text x='16' y='48' fill='#555'>%s</text>", chart.up());
    svg.add(
        "<text x='%s' y='%s' text-anchor='middle' fill='#555'>%s</text>",
        AREA.centre().x(), AREA.maxY() + 36, chart.across());
    across
        .ticks()
        .forEach(
            (value, label) ->
                svg.add(
                        "<path d='M%s %sV%s' stroke='#e3e3e3'/>",
                        x.applyAsDouble(value), AREA.minY(), AREA.maxY())
                    .add(
                        "<text x='%s' y='%s' text-anchor='middle'>%s</text>",
                        x.applyAsDouble(value), AREA.maxY() + 17, label));
    up.ticks()
        .forEach(
            (value, label) ->
                svg.add(
                        "<path d='M%s %sH%s' stroke='#e3e3e3'/>",
                        AREA.minX(), y.applyAsDouble(value), AREA.maxX())
                    .add(
                        "<text x='%s' y='%s' text-anchor='end'>%s</text>",
                        AREA.minX() - 6, y.applyAsDouble(value) + 4, label));
    for (int i = 0; i < chart.series().size(); i++) {
      Chart.Series series = chart.series().get(i);
      String colour = COLOURS.get(i % COLOURS.size());
      svg.add(
          "<text x='%s' y='%s' text-anchor='end' fill='%s'>%s</text>",
          AREA.maxX(), 26.0 + 16 * i, colour, series.name());
      var line = new Markup();
      series
          .line()
          .forEach(
              point -> line.add("%s,%s", x.applyAsDouble(point.x()), y.applyAsDouble(point.y())));
      svg.add("<polyline points='%s' fill='none' stroke='%s'/>", line, colour);
      double radius = series.dots().size() > 20 ? 1.6 : 3.5;
      series
          .dots()
          .forEach(
              dot ->
                  svg.add(
                      "<circle cx='%s' cy='%s' r='%s' fill='%s' opacity='0.7'/>",
                      x.applyAsDouble(dot.x()), y.applyAsDouble(dot.y()), radius, colour));
    }
  }
}
