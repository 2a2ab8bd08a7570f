package org.pitchwork.cli.plan;

import java.util.HexFormat;
import java.util.List;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Drawing;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.plot.Markup;

/** Draws a scene, a planner's reasoning and its path as SVG. */
final class ScenePicture {
  private static final double SIZE = 800;
  private static final double BORDER = 30;
  private static final Color FLOOR = Color.rgb(0x1F5B36);
  private static final Color OBSTACLE = Color.rgb(0x10231A);
  private static final Color CLEARANCE = Color.rgb(0x19472B);

  private final Rectangle bounds;
  private final double scale;
  private final Markup svg = new Markup();

  private ScenePicture(Rectangle bounds) {
    this.bounds = bounds;
    scale = SIZE / Math.max(bounds.maxX() - bounds.minX(), bounds.maxY() - bounds.minY());
  }

  static String of(PlanRequest request, List<Drawing> reasoning, PlanResult result, String title) {
    var picture = new ScenePicture(request.bounds());
    picture.addFloor(request);
    reasoning.forEach(picture::add);
    if (result instanceof PlanResult.Found found) {
      picture.addLine(found.path().points(), 3, Color.YELLOW);
    }
    picture.addShape(new Circle(request.start(), 6 / picture.scale), 0, true, Color.CYAN);
    picture.addShape(new Circle(request.goal(), 6 / picture.scale), 0, true, Color.RED);
    picture.addText(picture.x(request.bounds().centre()), BORDER - 10, title, Color.WHITE);
    return picture.svg + "</svg>\n";
  }

  private void addFloor(PlanRequest request) {
    double width = (bounds.maxX() - bounds.minX()) * scale + 2 * BORDER;
    double height = (bounds.maxY() - bounds.minY()) * scale + 2 * BORDER;
    svg.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='0 0 %s"
            + " %s' stroke-linecap='round' stroke-linejoin='round' font-family='sans-serif'>",
        width, height, width, height);
    svg.add("<rect width='100%' height='100%' %s/>", paint("fill", OBSTACLE));
    addShape(bounds, 0, true, FLOOR);
    request.obstacles().forEach(shape -> addShape(shape, request.clearance(), true, CLEARANCE));
    request.obstacles().forEach(shape -> addShape(shape, 0, true, OBSTACLE));
  }

  private void add(Drawing drawing) {
    if (drawing instanceof Drawing.Line line) {
      addLine(line.points(), 1, line.color());
    } else if (drawing instanceof Drawing.Arrow arrow) {
      addLine(List.of(arrow.from(), arrow.to()), 1, arrow.color());
      addShape(new Circle(arrow.to(), 2 / scale), 0, true, arrow.color());
    } else if (drawing instanceof Drawing.Area area) {
      addShape(area.shape(), 0, area.filled(), area.color());
    } else if (drawing instanceof Drawing.Label label) {
      addText(x(label.position()), y(label.position()), label.text(), label.color());
    }
  }

  /** Every shape is a rectangle with round corners; a capsule's is turned. */
  private void addShape(Shape shape, double grownBy, boolean filled, Color color) {
    Markup style =
        filled ? paint("fill", color) : new Markup().add("fill='none' %s", paint("stroke", color));
    if (shape instanceof Circle circle) {
      addRounded(circle.centre(), Vec2.ZERO, 0, circle.radius() + grownBy, style);
    } else if (shape instanceof Rectangle area) {
      addRounded(
          area.centre(),
          new Vec2(area.maxX() - area.minX(), 0),
          area.maxY() - area.minY(),
          grownBy,
          style);
    } else if (shape instanceof Capsule capsule) {
      Vec2 along = capsule.axis().to().minus(capsule.axis().from());
      addRounded(
          capsule.axis().from().plus(along.times(0.5)),
          along,
          0,
          capsule.radius() + grownBy,
          style);
    }
  }

  private void addRounded(Vec2 centre, Vec2 along, double across, double radius, Markup style) {
    double width = (along.length() + 2 * radius) * scale;
    double height = (across + 2 * radius) * scale;
    svg.add(
        "<rect transform='translate(%s %s) rotate(%s)' x='%s' y='%s' width='%s'"
            + " height='%s' rx='%s' %s/>",
        x(centre),
        y(centre),
        -Math.toDegrees(along.direction().radians()),
        -width / 2,
        -height / 2,
        width,
        height,
        radius * scale,
        style);
  }

  private void addLine(List<Vec2> points, int width, Color color) {
    var list = new Markup();
    points.forEach(point -> list.add("%s,%s", x(point), y(point)));
    svg.add(
        "<polyline points='%s' fill='none' stroke-width='%s' %s/>",
        list, width, paint("stroke", color));
  }

  private void addText(double x, double y, String text, Color color) {
    svg.add(
        "<text x='%s' y='%s' text-anchor='middle' font-size='15' %s>%s</text>",
        x, y, paint("fill", color), text);
  }

  private static Markup paint(String part, Color color) {
    String rgb = HexFormat.of().toHexDigits(color.argb()).substring(2);
    return new Markup()
        .add("%s='#%s' %s-opacity='%s'", part, rgb, part, (color.argb() >>> 24) / 255.0);
  }

  private double x(Vec2 point) {
    return BORDER + (point.x() - bounds.minX()) * scale;
  }

  private double y(Vec2 point) {
    return BORDER + (bounds.maxY() - point.y()) * scale;
  }
}
