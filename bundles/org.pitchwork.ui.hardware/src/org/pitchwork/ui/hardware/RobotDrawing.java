package org.pitchwork.ui.hardware;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.core.input.InputException;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Wheel;

/** The robot from above, ahead being up, with each wheel's number and the way that it pushes. */
final class RobotDrawing extends Canvas {
  private static final int MARGIN = 34;

  private final Desk desk;
  private List<Wheel> wheels = List.of();
  private String trouble = "";

  RobotDrawing(Composite parent, Desk desk) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.desk = desk;
    Ui.name(this, "Robot drawing");
    Ui.describe(
        this,
        () ->
            trouble
                + wheels.stream()
                    .map(
                        wheel ->
                            "wheel at "
                                + Math.round(Math.toDegrees(wheel.position().direction().radians()))
                                + "°")
                    .collect(Collectors.joining(", ")));
    setToolTipText(
        "Each arrow shows the way in which a wheel pushes the robot when its motor turns"
            + " forwards.");
    addListener(SWT.Paint, event -> paint(event.gc));
    desk.onSetup(
        this,
        () -> {
          try {
            wheels = Wheel.of(desk.session().setup().setup(), desk.session().plugins());
            trouble = "";
          } catch (InputException e) {
            wheels = List.of();
            trouble = e.faults().get(0).message();
          }
          redraw();
        });
  }

  private void paint(GC gc) {
    Look look = desk.look();
    RobotSpec robot = desk.session().setup().setup().robot();
    double reach =
        wheels.stream()
            .mapToDouble(wheel -> wheel.position().length())
            .reduce(robot.radius(), Math::max);
    double scale = (Math.min(getSize().x, getSize().y) / 2.0 - MARGIN) / reach;
    gc.setAntialias(SWT.ON);
    body(gc, robot, scale);
    gc.setFont(look.bold());
    int number = 1;
    for (Wheel wheel : wheels) {
      Vec2 hub = wheel.position().times(scale);
      Vec2 along = Vec2.polar(1, wheel.push());
      line(gc, Tone.TEXT, 11, hub.minus(along.times(19)), hub.plus(along.times(19)));
      Vec2 tip = hub.plus(along.times(38));
      line(gc, Tone.ACCENT, 2, hub.plus(along.times(24)), tip);
      line(
          gc,
          Tone.ACCENT,
          2,
          tip.minus(along.times(6)).plus(along.left().times(4)),
          tip,
          tip.minus(along.times(6)).minus(along.left().times(4)));
      write(gc, Tone.TEXT, String.valueOf(number++), hub.towards(Vec2.ZERO, 20));
    }
    gc.setFont(look.small());
    write(gc, Tone.MUTED, "ahead", new Vec2(robot.kickerDistance() * scale + 14, 0));
    gc.setForeground(look.color(Tone.ERROR));
    gc.drawString(Ui.shorten(gc, trouble, getSize().x - 20), 10, getSize().y - 18, true);
  }

  private void body(GC gc, RobotSpec robot, double scale) {
    float radius = (float) (robot.radius() * scale);
    float mouth =
        (float) Math.toDegrees(Math.acos(Math.min(1, robot.kickerDistance() / robot.radius())));
    var outline = new Path(getDisplay());
    outline.addArc(
        getSize().x / 2f - radius,
        getSize().y / 2f - radius,
        2 * radius,
        2 * radius,
        90 + mouth,
        360 - 2 * mouth);
    outline.close();
    gc.setBackground(desk.look().color(Tone.RAISED));
    gc.fillPath(outline);
    gc.setForeground(desk.look().color(Tone.MUTED));
    gc.drawPath(outline);
    outline.dispose();
    var corner = new Vec2(robot.kickerDistance(), robot.kickerWidth() / 2).times(scale);
    line(gc, Tone.WARNING, 4, corner, new Vec2(corner.x(), -corner.y()));
  }

  /** Draws through points given in the robot's frame, but measured in points of the screen. */
  private void line(GC gc, Tone tone, int width, Vec2... points) {
    gc.setForeground(desk.look().color(tone));
    gc.setLineAttributes(new LineAttributes(width, SWT.CAP_ROUND, SWT.JOIN_ROUND));
    gc.drawPolyline(
        Stream.of(points)
            .map(this::onScreen)
            .flatMapToInt(at -> IntStream.of(at.x, at.y))
            .toArray());
  }

  private void write(GC gc, Tone tone, String text, Vec2 centre) {
    gc.setForeground(desk.look().color(tone));
    Point size = gc.stringExtent(text);
    gc.drawString(text, onScreen(centre).x - size.x / 2, onScreen(centre).y - size.y / 2, true);
  }

  private Point onScreen(Vec2 local) {
    return new Point(
        (int) Math.round(getSize().x / 2.0 - local.y()),
        (int) Math.round(getSize().y / 2.0 - local.x()));
  }
}
