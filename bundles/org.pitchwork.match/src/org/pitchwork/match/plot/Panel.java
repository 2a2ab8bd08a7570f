package org.pitchwork.match.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.plot.Trace.Frame;
import org.pitchwork.match.plot.Trace.Mark;
import org.pitchwork.match.plot.Trace.Player;
import org.pitchwork.sim.settings.Words;

/** One field, with trails that end at the robots and the ball as they last were. */
final class Panel {
  /** SVG units in a metre. Some viewers draw text badly at sizes below one unit. */
  static final double SCALE = 100;

  private static final String ORANGE = "#ff8a1f";

  /** m/s; whatever is faster was carried, and leaves no trail. */
  private static final double CARRIED = 12;

  /** Seconds; an older command was given before this panel, and is not in its caption. */
  private static final double RECENT = 0.2;

  private final Markup svg = new Markup();
  private final Field field;

  /** The height of small text, in SVG units. */
  private final double small;

  Panel(Field field, double smallTextMetres) {
    this.field = field;
    this.small = smallTextMetres * SCALE;
  }

  Markup draw(List<Frame> frames, List<Mark> marks, double origin) {
    drawField();
    if (frames.isEmpty()) {
      return svg;
    }
    Frame last = frames.get(frames.size() - 1);
    for (Player player : last.players()) {
      trail(frames, frame -> find(frame, player.robot()), colour(player.robot().team()), 0.55, 2);
    }
    trail(frames, frame -> frame.ball().map(Ball::position), ORANGE, 1, 3.5);
    trail(frames, frame -> frame.ball().filter(Ball::isFlying).map(Ball::position), "#fff", 1, 1.5);
    last.players().forEach(player -> drawPlayer(player, last.players()));
    last.ball().ifPresent(ball -> dot(ball.position(), 5, ORANGE, "#000"));
    for (Mark mark : marks) {
      dot(
          mark.position(),
          mark.text().isEmpty() ? 4 : 9,
          "none",
          mark.text().isEmpty() ? "#fff" : "#ff6b6b");
      if (!mark.text().isEmpty()) {
        Vec2 at = field.playingArea().grown(-0.2).clamp(mark.position()).plus(new Vec2(0, 0.2));
        label(at, at.x() > 0 ? "end" : "start", 1.2 * small, "#ffb3b3", mark.text());
      }
    }
    var corner = new Vec2(field.walls().minX(), field.walls().maxY() + 0.6 * small / SCALE);
    label(corner, "start", 1.5 * small, "#e8edf2", caption(frames, origin));
    return svg;
  }

  private void drawField() {
    box(field.walls(), "#1d5c34", "none");
    for (Rectangle area :
        List.of(field.playingArea(), field.ourDefenseArea(), field.theirDefenseArea())) {
      box(area, "none", "#9cc4a8");
    }
    box(Rectangle.around(Vec2.ZERO, 0.001, field.width()), "none", "#9cc4a8");
    dot(Vec2.ZERO, field.centreCircleRadius() * SCALE, "none", "#9cc4a8");
    for (int side : new int[] {-1, 1}) {
      var centre = new Vec2(side * (field.length() + field.goalDepth()) / 2, 0);
      box(Rectangle.around(centre, field.goalDepth(), field.goalWidth()), "#123d22", "#fff");
    }
  }

  private void drawPlayer(Player player, List<Player> all) {
    Robot robot = player.robot();
    double radius = RobotSpec.SSL.radius() * SCALE;
    double face = RobotSpec.SSL.kickerDistance() * SCALE;
    double half = Math.sqrt(radius * radius - face * face);
    svg.add(
        "<path transform='translate(%s %s) rotate(%s)' d='M%s %sA%s %s 0 1 1 %s %sZM0 0H%s'"
            + " fill='%s' stroke='#000'/>",
        x(robot.position()),
        y(robot.position()),
        -Math.toDegrees(robot.pose().heading().radians()),
        face,
        half,
        radius,
        radius,
        face,
        -half,
        face,
        colour(robot.team()));
    Vec2 below = robot.position().minus(new Vec2(0, (radius + small) / SCALE));
    Rectangle under = Rectangle.around(robot.position().minus(new Vec2(0, 0.2)), 0.8, 0.39);
    boolean taken = all.stream().anyMatch(other -> under.contains(other.robot().position()));
    label(
        taken ? robot.position().plus(new Vec2(0, 1.5 * radius / SCALE)) : below,
        "middle",
        small,
        colour(robot.team()),
        (robot.id() + " " + player.role()).strip());
  }

  private void trail(
      List<Frame> frames,
      Function<Frame, Optional<Vec2>> where,
      String colour,
      double opacity,
      double width) {
    var path = new StringBuilder();
    Vec2 before = null;
    double beforeTime = 0;
    for (Frame frame : frames) {
      Vec2 at = where.apply(frame).orElse(null);
      if (at != null && (before == null || before.distanceTo(at) > 0.002)) {
        boolean joined =
            before != null && before.distanceTo(at) < CARRIED * (frame.time() - beforeTime);
        path.append(String.format(Locale.ROOT, "%s%.1f %.1f", joined ? "L" : "M", x(at), y(at)));
        before = at;
      }
      before = at == null ? null : before;
      beforeTime = frame.time();
    }
    svg.add(
        "<path d='%s' fill='none' stroke='%s' stroke-opacity='%s' stroke-width='%s'/>",
        path, colour, opacity, width);
  }

  private static String caption(List<Frame> frames, double origin) {
    var commands = new ArrayList<String>();
    String score = "";
    for (Frame frame : frames) {
      if (frame.referee().isPresent()) {
        RefereeMessage referee = frame.referee().get();
        String command = Words.of(referee.command());
        boolean recent = referee.sentAt() - referee.commandAt() < RECENT;
        if (recent && (commands.isEmpty() || !commands.get(commands.size() - 1).equals(command))) {
          commands.add(command);
        }
        score = referee.blue().score() + ":" + referee.yellow().score();
      }
    }
    return String.format(
        Locale.ROOT,
        "%.1f to %.1f s \u2003 %s \u2003 %s",
        frames.get(0).time() - origin,
        frames.get(frames.size() - 1).time() - origin,
        score,
        String.join(", ", commands.subList(Math.max(0, commands.size() - 3), commands.size())));
  }

  private static Optional<Vec2> find(Frame frame, Robot like) {
    return frame.players().stream()
        .map(Player::robot)
        .filter(robot -> robot.team() == like.team() && robot.id() == like.id())
        .map(Robot::position)
        .findFirst();
  }

  private void box(Rectangle area, String fill, String stroke) {
    svg.add(
        "<rect x='%s' y='%s' width='%s' height='%s' fill='%s' stroke='%s' stroke-width='1.5'/>",
        area.minX() * SCALE,
        -area.maxY() * SCALE,
        (area.maxX() - area.minX()) * SCALE,
        (area.maxY() - area.minY()) * SCALE,
        fill,
        stroke);
  }

  private void dot(Vec2 at, double radius, String fill, String stroke) {
    svg.add(
        "<circle cx='%s' cy='%s' r='%s' fill='%s' stroke='%s' stroke-width='1.5'/>",
        x(at), y(at), radius, fill, stroke);
  }

  private void label(Vec2 at, String anchor, double size, String colour, String text) {
    svg.add(
        "<text x='%s' y='%s' text-anchor='%s' font-size='%s' fill='%s'>%s</text>",
        x(at), y(at), anchor, size, colour, text);
  }

  static String colour(TeamColor team) {
    return team == TeamColor.BLUE ? "#6fb7ff" : "#ffe14d";
  }

  private static double x(Vec2 point) {
    return point.x() * SCALE;
  }

  private static double y(Vec2 point) {
    return -point.y() * SCALE;
  }
}
