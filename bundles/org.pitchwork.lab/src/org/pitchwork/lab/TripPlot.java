package org.pitchwork.lab;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.plot.Markup;

/** Draws a trip as SVG: the path on the left, the states and the wheels' speeds on the right. */
public final class TripPlot {
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7");

  /** In pixels. */
  private static final double MAP = 540;

  private static final double CHART_WIDTH = 460;
  private static final double CHART_HEIGHT = 210;

  /** The base is drawn every so many seconds. */
  private static final double STROBE = 3;

  private final Scenario scenario;
  private final Trip trip;
  private final Markup svg = new Markup();

  private TripPlot(Scenario scenario, Trip trip) {
    this.scenario = scenario;
    this.trip = trip;
  }

  public static String of(String title, Scenario scenario, Trip trip) {
    var plot = new TripPlot(scenario, trip);
    plot.svg
        .add(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1120 600' width='1120'"
                + " height='600' font-family='sans-serif' font-size='13'>")
        .add("<rect width='1120' height='600' fill='white'/>")
        .add(
            "<text x='20' y='26' font-size='16'>%s: %s after %s s</text>",
            title, trip.outcome(), trip.last().time());
    plot.map();
    plot.chart(
        60,
        List.of("x, m", "y, m", "heading, rad"),
        it ->
            List.of(
                it.pose().position().x(), it.pose().position().y(), it.pose().heading().radians()));
    plot.chart(
        345,
        List.of("front left, rad/s", "front right", "back left", "back right"),
        Trip.Sample::wheels);
    return plot.svg.add("</svg>").toString();
  }

  private void map() {
    List<Vec2> points =
        Stream.of(
                trip.samples().stream().map(it -> it.pose().position()),
                trip.goal().stream().map(Pose::position),
                scenario.known().stream().map(Circle::centre),
                scenario.walls().stream().flatMap(it -> Stream.of(it.from(), it.to())))
            .flatMap(Function.identity())
            .toList();
    var xs = points.stream().mapToDouble(Vec2::x).summaryStatistics();
    var ys = points.stream().mapToDouble(Vec2::y).summaryStatistics();
    double side = 1.5 + Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    svg.add(
            "<svg x='20' y='40' width='%s' height='%s' viewBox='%s %s %s %s'>",
            MAP,
            MAP,
            (xs.getMin() + xs.getMax() - side) / 2,
            (-ys.getMin() - ys.getMax() - side) / 2,
            side,
            side)
        .add("<g transform='scale(1 -1)' fill='none' stroke-width='%s'>", 1.5 * side / MAP);
    trip.obstacles().forEach(it -> circle(it, "#fde3c8", "none"));
    scenario.known().forEach(it -> circle(it, "#b0b8c0", "none"));
    for (Segment wall : scenario.walls()) {
      line(List.of(wall.from(), wall.to()), "black");
    }
    double next = 0;
    for (Trip.Sample sample : trip.samples()) {
      if (sample.time() >= next) {
        next += STROBE;
        scenario.moversAt(sample.time()).forEach(it -> circle(it, "none", "#d55e00"));
        base(sample.pose(), "#8fbfdc");
      }
    }
    line(trip.samples().stream().map(it -> it.pose().position()).toList(), "#0072b2");
    trip.goal().ifPresent(it -> base(it, "#009e73"));
    svg.add("</g></svg>")
        .add("<path d='M20 584h%s' stroke='black'/><text x='20' y='578'>1 m</text>", MAP / side);
  }

  private void base(Pose pose, String colour) {
    double radius = scenario.base().get(MecanumBase.RADIUS);
    circle(new Circle(pose.position(), radius), "none", colour);
    line(List.of(pose.position(), pose.toField(new Vec2(radius, 0))), colour);
  }

  private void circle(Circle circle, String fill, String stroke) {
    svg.add(
        "<circle cx='%s' cy='%s' r='%s' fill='%s' stroke='%s'/>",
        circle.centre().x(), circle.centre().y(), circle.radius(), fill, stroke);
  }

  private void line(List<Vec2> points, String colour) {
    var pairs = new Markup();
    points.forEach(point -> pairs.add("%s,%s", point.x(), point.y()));
    svg.add("<polyline points='%s' fill='none' stroke='%s'/>", pairs, colour);
  }

  private void chart(double top, List<String> names, Function<Trip.Sample, List<Double>> values) {
    var range =
        trip.samples().stream()
            .flatMap(it -> values.apply(it).stream())
            .mapToDouble(it -> it)
            .summaryStatistics();
    double low = Math.floor(range.getMin() - 0.01);
    double span = Math.ceil(range.getMax() + 0.01) - low;
    double end = trip.last().time();
    svg.add("<g transform='translate(630 %s)' stroke-width='1.5'>", top);
    for (int tick = 0; tick <= 4; tick++) {
      double y = CHART_HEIGHT * (1 - tick / 4.0);
      svg.add("<path d='M0 %sh%s' stroke='#e4e4e4'/>", y, CHART_WIDTH)
          .add("<text x='-6' y='%s' text-anchor='end'>%s</text>", y + 4, low + span * tick / 4)
          .add(
              "<text x='%s' y='%s' text-anchor='middle'>%s</text>",
              CHART_WIDTH * tick / 4,
              CHART_HEIGHT + 20,
              String.format(Locale.ROOT, "%.1f s", end * tick / 4));
    }
    for (int i = 0; i < names.size(); i++) {
      int series = i;
      svg.add("<text x='%s' y='-10' fill='%s'>%s</text>", 120 * i, COLOURS.get(i), names.get(i));
      line(
          trip.samples().stream()
              .map(
                  it ->
                      new Vec2(
                          CHART_WIDTH * it.time() / end,
                          CHART_HEIGHT * (1 - (values.apply(it).get(series) - low) / span)))
              .toList(),
          COLOURS.get(i));
    }
    svg.add("</g>");
  }
}
