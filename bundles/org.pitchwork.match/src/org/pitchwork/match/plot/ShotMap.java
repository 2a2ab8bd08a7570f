package org.pitchwork.match.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.statistics.Stroke;
import org.pitchwork.sim.settings.Words;

/** Draws every shot of a match on one field, with blue attacking to the right in both halves. */
public final class ShotMap {
  private ShotMap() {}

  public static Markup of(Field field, List<Stroke> strokes) {
    Rectangle walls = field.walls();
    double width = 2 * walls.maxX() * Panel.SCALE;
    double height = 2 * walls.maxY() * Panel.SCALE;
    var svg = new Markup();
    svg.add(
        "<svg viewBox='%s %s %s %s' role='img' aria-label='Shot map'>%s",
        -width / 2, -height / 2, width, height, new Panel(field, 0).draw(List.of(), List.of(), 0));
    strokes.stream()
        .filter(stroke -> stroke.kind() == Stroke.Kind.SHOT || isGoal(stroke))
        .sorted(Comparator.comparing(ShotMap::isGoal))
        .forEach(shot -> draw(svg, shot, width / 120));
    return svg.add("</svg>");
  }

  private static void draw(Markup svg, Stroke shot, double radius) {
    double turn = (shot.team() == TeamColor.BLUE ? 1 : -1) * shot.side() * Panel.SCALE;
    Vec2 from = shot.from().times(turn);
    Vec2 to = shot.to().times(turn);
    String colour = Panel.colour(shot.team());
    boolean goal = isGoal(shot);
    svg.add(
        "<g stroke='%s' stroke-width='2'><title>%s</title>"
            + "<path d='M%s %sL%s %s' stroke-opacity='%s'/>"
            + "<circle cx='%s' cy='%s' r='%s' fill='%s'%s/></g>",
        colour,
        String.format(
            Locale.ROOT, "%.1f s: %s; %s", shot.time(), shot.describe(), Words.of(shot.outcome())),
        from.x(),
        -from.y(),
        to.x(),
        -to.y(),
        goal ? 0.9 : 0.25,
        from.x(),
        -from.y(),
        goal ? 1.3 * radius : 0.8 * radius,
        goal ? colour : "transparent",
        goal ? new Markup().add(" stroke='#fff'") : "");
  }

  private static boolean isGoal(Stroke stroke) {
    return stroke.outcome() == Stroke.Outcome.GOAL;
  }
}
