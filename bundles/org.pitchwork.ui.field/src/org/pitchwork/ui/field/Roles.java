package org.pitchwork.ui.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.ui.session.Snapshot;
import org.pitchwork.ui.session.Words;

/**
 * Writes each robot's role and handicaps below it, or else above. One that would hide another is
 * left out.
 */
final class Roles {
  private static final int INK = 0xFFDDEBE4;

  private static final int GAP = 3;

  private Roles() {}

  static void paint(Pen pen, Snapshot snapshot, TeamColor team, CycleReport report, float radius) {
    List<Robot> robots = snapshot.robots();
    float wall = pen.lens.length(snapshot.field().walls().maxX());
    pen.ink(INK);
    var body = new Point(Math.round(1.5f * radius), Math.round(1.5f * radius));
    List<Rectangle> bodies = robots.stream().map(robot -> box(pen, robot, body, 0)).toList();
    var written = new ArrayList<Rectangle>();
    for (Robot robot : robots) {
      String words = robot.team() == team ? words(report, robot.id()) : "";
      if (!words.isEmpty()) {
        Point size = pen.gc.stringExtent(words);
        size.x += 2 * GAP;
        float down = radius + 2 + size.y / 2f;
        Stream.of(box(pen, robot, size, down), box(pen, robot, size, -down))
            .map(place -> between(place, pen.lens.x() - wall, pen.lens.x() + wall))
            .filter(place -> written.stream().noneMatch(place::intersects))
            .min(
                Comparator.comparingLong(
                    place -> bodies.stream().filter(place::intersects).count()))
            .ifPresent(
                place -> {
                  written.add(place);
                  pen.gc.drawString(words, place.x + GAP, place.y, true);
                });
      }
    }
  }

  private static String words(CycleReport report, int id) {
    String role = report.intents().getOrDefault(id, Intent.stand()).role();
    String handicaps = report.world().map(world -> Words.handicaps(world, id)).orElse("");
    return role.isEmpty() || handicaps.contains(role)
        ? handicaps
        : role + (handicaps.isEmpty() ? "" : ", " + handicaps);
  }

  /** Beyond the carpet, the words would be white on white. */
  private static Rectangle between(Rectangle place, double left, double right) {
    place.x = (int) Math.max(left, Math.min(place.x, right - place.width));
    return place;
  }

  private static Rectangle box(Pen pen, Robot robot, Point size, float down) {
    return new Rectangle(
        Math.round(pen.lens.screenX(robot.position()) - size.x / 2f),
        Math.round(pen.lens.screenY(robot.position()) - size.y / 2f + down),
        size.x,
        size.y);
  }
}
