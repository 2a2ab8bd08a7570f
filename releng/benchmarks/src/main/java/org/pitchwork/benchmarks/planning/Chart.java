package org.pitchwork.benchmarks.planning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.plot.Markup;

/** A small line chart in SVG. */
final class Chart {
  private static final int WIDTH = 380;
  private static final int HEIGHT = 320;
  private static final int LEFT = 65;
  private static final int RIGHT = WIDTH - 20;
  private static final int TOP = 55;
  private static final int BOTTOM = HEIGHT - 45;
  private static final List<String> COLORS = List.of("#0072b2", "#d55e00", "#009e73");

  private record Series(String name, boolean dashed) {}

  private record Axis(double least, double most, double tick) {
    double share(double value) {
      return (value - least) / (most - least);
    }

    double[] ticks() {
      return DoubleStream.iterate(least, at -> at < most + tick / 2, at -> at + tick).toArray();
    }
  }

  private final String title;
  private final String across;
  private final String up;
  private final Map<Series, List<Vec2>> lines = new LinkedHashMap<>();
  private final Markup svg = new Markup();

  Chart(String title, String across, String up) {
    this.title = title;
    this.across = across;
    this.up = up;
  }

  void add(String series, boolean dashed, double x, double y) {
    lines
        .computeIfAbsent(new Series(series, dashed), unused -> new ArrayList<>())
        .add(new Vec2(x, y));
  }

  static String sideBySide(List<Chart> charts) {
    var page =
        new StringBuilder(
            "<svg xmlns='http://www.w3.org/2000/svg' font-family='sans-serif' font-size='12'"
                + " text-anchor='middle'");
    page.append(" width='" + WIDTH * charts.size() + "' height='" + HEIGHT + "'>\n");
    page.append("<rect width='100%' height='100%' fill='white'/>\n");
    for (int i = 0; i < charts.size(); i++) {
      page.append(
          "<g transform='translate(" + i * WIDTH + ")'>\n" + charts.get(i).draw() + "</g>\n");
    }
    return page + "</svg>\n";
  }

  private String draw() {
    Axis x = axis(Vec2::x);
    Axis y = axis(Vec2::y);
    svg.add("<text x='%s' y='20' font-weight='bold'>%s</text>", (LEFT + RIGHT) / 2, title);
    svg.add("<text x='%s' y='%s'>%s</text>", (LEFT + RIGHT) / 2, HEIGHT - 10, across);
    svg.add("<text transform='translate(16 %s) rotate(-90)'>%s</text>", (TOP + BOTTOM) / 2, up);
    for (double tick : x.ticks()) {
      svg.add(
          "<text x='%s' y='%s'>%s</text>",
          LEFT + x.share(tick) * (RIGHT - LEFT), BOTTOM + 16, plain(tick));
    }
    for (double tick : y.ticks()) {
      double at = BOTTOM - y.share(tick) * (BOTTOM - TOP);
      svg.add("<path d='M%s %sH%s' stroke='#ddd'/>", LEFT, at, RIGHT);
      svg.add("<text x='%s' y='%s' text-anchor='end'>%s</text>", LEFT - 6, at + 4, plain(tick));
    }
    List<String> names = lines.keySet().stream().map(Series::name).distinct().toList();
    lines.forEach(
        (series, points) -> {
          int number = names.indexOf(series.name());
          svg.add(
              "<polyline fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s' points='",
              COLORS.get(number), series.dashed() ? "5 4" : "none");
          points.forEach(
              at ->
                  svg.add(
                      "%s,%s",
                      LEFT + x.share(at.x()) * (RIGHT - LEFT),
                      BOTTOM - y.share(at.y()) * (BOTTOM - TOP)));
          svg.add("'/>");
        });
    for (int i = 0; i < names.size(); i++) {
      svg.add(
          "<text x='%s' y='42' fill='%s'>%s</text>",
          LEFT + 50 + 95 * i, COLORS.get(i), names.get(i));
    }
    return svg.toString();
  }

  private Axis axis(ToDoubleFunction<Vec2> coordinate) {
    DoubleSummaryStatistics range =
        lines.values().stream().flatMap(List::stream).mapToDouble(coordinate).summaryStatistics();
    double span = range.getMax() - range.getMin();
    double power = Math.pow(10, Math.floor(Math.log10(span)));
    double tick = span / power > 5 ? 2 * power : span / power > 2 ? power : power / 2;
    return new Axis(
        Math.floor(range.getMin() / tick) * tick, Math.ceil(range.getMax() / tick) * tick, tick);
  }

  private static String plain(double value) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
