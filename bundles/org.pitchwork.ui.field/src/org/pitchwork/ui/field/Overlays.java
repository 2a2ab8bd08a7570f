package org.pitchwork.ui.field;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.drawing.Drawing;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.LayerReport;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.session.Snapshot;
import org.pitchwork.ui.session.Watch;

/** Paints the layers: those of the plugins, and the few that the field view makes itself. */
final class Overlays {
  static final String ROLES = "field/roles";
  static final String BALL_PATH = "field/ball's path";
  static final String TARGETS = "field/targets";
  static final String VELOCITIES = "field/velocities";
  static final String TRACKED = "field/tracked positions";
  static final List<String> OWN = List.of(BALL_PATH, ROLES, TARGETS, TRACKED, VELOCITIES);

  /** The seconds of travel that a velocity's arrow stands for. */
  private static final double ARROW_TIME = 0.4;

  private Overlays() {}

  /** Paints what lies under the robots; the pen is in vision's axes. */
  static void below(Pen pen, Snapshot snapshot, Watch watch, Look look) {
    pen.width(1.3f).gc.setFont(look.small());
    snapshot
        .report(watch.team())
        .ifPresent(
            report -> {
              for (LayerReport layer : report.layers()) {
                if (watch.shows(layer.name())) {
                  Pen turned = pen.turned(!layer.visionAxes() && report.mirrored());
                  layer.drawings().forEach(drawing -> draw(turned, drawing));
                }
              }
              report
                  .world()
                  .filter(world -> watch.shows(TARGETS))
                  .ifPresent(world -> targets(pen.turned(report.mirrored()), world, report));
            });
    Pen own = pen.turned(snapshot.turned());
    if (watch.shows(VELOCITIES)) {
      own.ink(0xC0FFFFFF);
      for (Robot robot : snapshot.robots()) {
        own.stroke(
            path ->
                own.arrow(
                    path,
                    robot.position(),
                    robot.position().plus(robot.velocity().linear().times(ARROW_TIME))));
      }
    }
    snapshot
        .ball()
        .filter(ball -> watch.shows(BALL_PATH))
        .ifPresent(ball -> Players.ballPath(own, ball, snapshot.field()));
    snapshot
        .referee()
        .flatMap(RefereeMessage::designatedPosition)
        .ifPresent(
            spot ->
                pen.ink(0x90FFFFFF)
                    .width(1.2f)
                    .stroke(path -> pen.shape(path, new Circle(spot, 0.15))));
  }

  /** Paints the roles, and where the team believes that everything is. */
  static void aboutRobots(Pen pen, Snapshot snapshot, Watch watch, float radius, Look look) {
    snapshot
        .report(watch.team())
        .ifPresent(
            report -> {
              if (watch.shows(ROLES)) {
                pen.gc.setFont(look.small());
                Roles.paint(pen.turned(snapshot.turned()), snapshot, watch.team(), report, radius);
              }
              report
                  .world()
                  .filter(world -> watch.shows(TRACKED))
                  .ifPresent(world -> tracked(pen.turned(report.mirrored()), world, radius));
            });
  }

  private static void targets(Pen pen, World world, CycleReport report) {
    for (Robot robot : world.ours()) {
      Optional.ofNullable(report.intents().get(robot.id()))
          .flatMap(Intent::target)
          .ifPresent(
              target ->
                  pen.ink(Players.colour(robot.team()) & 0xC0FFFFFF)
                      .stroke(
                          path -> {
                            pen.dot(path, target.position(), 4);
                            pen.line(
                                path,
                                List.of(
                                    target.position(),
                                    target.toField(new Vec2(9 / Math.abs(pen.lens.scale()), 0))));
                          }));
    }
  }

  private static void tracked(Pen pen, World world, float radius) {
    pen.ink(0xE0FFFFFF).width(1);
    Stream.concat(world.ours().stream(), world.theirs().stream())
        .forEach(robot -> pen.stroke(path -> pen.dot(path, robot.position(), radius + 2)));
    world.ball().ifPresent(ball -> pen.stroke(path -> pen.dot(path, ball.position(), 4)));
  }

  private static void draw(Pen pen, Drawing drawing) {
    pen.ink(drawing.color().argb());
    if (drawing instanceof Drawing.Line line) {
      pen.stroke(path -> pen.line(path, line.points()));
    } else if (drawing instanceof Drawing.Arrow arrow) {
      pen.stroke(path -> pen.arrow(path, arrow.from(), arrow.to()));
    } else if (drawing instanceof Drawing.Area area) {
      pen.paint(path -> pen.shape(path, area.shape()), area.filled());
    } else if (drawing instanceof Drawing.Label label) {
      pen.text(label.text(), label.position(), 0);
    }
  }
}
