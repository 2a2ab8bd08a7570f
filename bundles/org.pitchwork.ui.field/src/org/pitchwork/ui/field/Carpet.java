package org.pitchwork.ui.field;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Vec2;

/** Paints the field itself, from the geometry that vision sent. */
final class Carpet {
  private static final int STRIPES = 12;
  private static final double LINE_WIDTH = 0.01;

  private Carpet() {}

  /** Paints it in vision's axes; {@code positiveHalf} has its goal at +x, if that is known. */
  static void paint(Pen pen, Field field, Optional<TeamColor> positiveHalf, boolean dark) {
    // Whole points and no smoothing make these large areas cheap.
    pen.gc.setAntialias(SWT.OFF);
    if (field.goalWidth() == 0) {
      floor(pen, field, dark);
      return;
    }
    block(pen.ink(dark ? 0xFF173F2E : 0xFF23704A), field.walls());
    double stripe = field.length() / STRIPES;
    for (int i = 0; i < STRIPES; i++) {
      pen.ink((dark ? 0xFF1C4D38 : 0xFF2A8056) + (i % 2) * 0x020503);
      block(
          pen,
          org.pitchwork.geometry.Rectangle.around(
              new Vec2((i + 0.5) * stripe - field.length() / 2, 0), stripe, field.width()));
    }
    field
        .ourSubstitutionArea()
        .ifPresent(
            area -> {
              block(pen.ink(dark ? 0xFF123225 : 0xFF1D5F3F), area);
              block(
                  pen,
                  new org.pitchwork.geometry.Rectangle(
                      -area.maxX(), area.minY(), -area.minX(), area.maxY()));
            });
    pen.gc.setAntialias(SWT.ON);
    pen.ink(0xFFB4D2C3).width(Math.max(1.2f, pen.lens.length(LINE_WIDTH)));
    pen.stroke(path -> pen.shape(path, new Circle(Vec2.ZERO, field.centreCircleRadius())));
    pen.stroke(
        path -> {
          pen.shape(path, field.playingArea());
          pen.shape(path, field.ourDefenseArea());
          pen.shape(path, field.theirDefenseArea());
          pen.line(path, List.of(new Vec2(0, -field.width() / 2), new Vec2(0, field.width() / 2)));
        });
    goal(pen, field, positiveHalf);
    goal(pen.turned(true), field, positiveHalf.map(TeamColor::opponent));
  }

  /** A field without goals is a mobile base's floor. It has a line at every metre, or every ten. */
  private static void floor(Pen pen, Field field, boolean dark) {
    block(pen.ink(dark ? 0xFF2A303B : 0xFF465061), field.walls());
    double step = pen.lens.length(1) < 8 ? 10 : 1;
    double x = field.length() / 2;
    double y = field.width() / 2;
    pen.width(1);
    for (int i = (int) -(x / step); i <= x / step; i++) {
      gridLine(pen, new Vec2(i * step, -y), new Vec2(i * step, y), i == 0);
    }
    for (int i = (int) -(y / step); i <= y / step; i++) {
      gridLine(pen, new Vec2(-x, i * step), new Vec2(x, i * step), i == 0);
    }
    pen.gc.setAntialias(SWT.ON);
  }

  private static void gridLine(Pen pen, Vec2 from, Vec2 to, boolean axis) {
    pen.ink(axis ? 0x50FFFFFF : 0x1CFFFFFF).stroke(path -> pen.line(path, List.of(from, to)));
  }

  private static void block(Pen pen, org.pitchwork.geometry.Rectangle area) {
    var one = new Vec2(area.minX(), area.minY());
    var other = new Vec2(area.maxX(), area.maxY());
    int x = Math.round(pen.lens.screenX(one));
    int y = Math.round(pen.lens.screenY(one));
    pen.gc.fillRectangle(
        x, y, Math.round(pen.lens.screenX(other)) - x, Math.round(pen.lens.screenY(other)) - y);
  }

  private static void goal(Pen pen, Field field, Optional<TeamColor> owner) {

    pen.ink(owner.map(Players::colour).orElse(0xFFFFFFFF))
        .width(Math.max(2.5f, pen.lens.length(2 * LINE_WIDTH)));
    pen.stroke(
        path ->
            field.goalWalls().stream()
                .map(Capsule::axis)
                .filter(wall -> wall.from().x() > 0)
                .forEach(wall -> pen.line(path, List.of(wall.from(), wall.to()))));
  }
}
