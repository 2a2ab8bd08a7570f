package org.pitchwork.ui.field;

import java.util.List;
import java.util.StringJoiner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.Snapshot;
import org.pitchwork.ui.session.Words;

/** The field at the time cursor. It is painted again only when there is something new. */
final class FieldCanvas extends Canvas {
  final Viewpoint viewpoint = new Viewpoint();

  private final Desk desk;
  private final Session session;
  private final Hands hands;
  private List<Object> painted = List.of();

  FieldCanvas(Composite parent, Desk desk) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.desk = desk;
    session = desk.session();
    hands = new Hands(this, session);
    Ui.name(this, "Field");
    Ui.describe(this, this::words);
    addListener(SWT.Paint, event -> paint(event.gc));
    desk.onFrame(
        this,
        () -> {
          List<Object> now =
              List.of(
                  System.identityHashCode(session.cursor().shown()),
                  session.watch().revision(),
                  banner());
          if (!now.equals(painted)) {
            painted = now;
            redraw();
          }
        });
  }

  /** Returns the lens for vision's axes. */
  Lens lens() {
    return viewpoint.lens(session.cursor().shown().field(), getSize());
  }

  float robotRadius() {
    return Players.radius(lens(), session.setup().setup().robot());
  }

  /** Returns what the mouse can do now. */
  String help() {
    return hands.help();
  }

  private void paint(GC gc) {
    Snapshot snapshot = session.cursor().shown();
    Look look = desk.look();
    var pen = new Pen(gc, lens());
    float radius = robotRadius();
    Carpet.paint(
        pen,
        snapshot.field(),
        snapshot.referee().flatMap(RefereeMessage::positiveHalf),
        look.isDark());
    Overlays.below(pen, snapshot, session.watch(), look);
    Pen own = pen.turned(snapshot.turned());
    Overlays.aboutRobots(pen, snapshot, session.watch(), radius, look);
    Players.robots(own, snapshot.robots(), radius, look);
    snapshot.ball().ifPresent(ball -> Players.ball(own, ball, look));
    hands.paint(own, radius);
    if (!banner().isEmpty()) {
      paintBanner(pen, banner());
    }
  }

  /** Returns why the robots do not move, if that is not plain to see. */
  private String banner() {
    if (session.switches().isStopped()) {
      return "Emergency stop";
    }
    return session
        .idleBecause()
        .map(reason -> reason.lines().findFirst().orElse(""))
        .or(
            () ->
                session
                    .shownReport()
                    .flatMap(CycleReport::braking)
                    .map(reason -> "Robots stopped: " + reason))
        .orElse(session.mode() == Mode.BENCH ? "The bench runs without vision" : "");
  }

  private void paintBanner(Pen pen, String words) {
    GC gc = pen.gc;
    gc.setFont(desk.look().bold());
    String line = Ui.shorten(gc, words, getSize().x - 48);
    Point size = gc.stringExtent(line);
    int x = (getSize().x - size.x) / 2;
    pen.ink(session.switches().isStopped() ? 0xFF000000 | Tone.STOP.rgb(true) : 0xD0111318);
    gc.fillRoundRectangle(x - 14, 10, size.x + 28, size.y + 14, 14, 14);
    pen.ink(0xFFFFFFFF);
    gc.drawString(line, x, 17, true);
  }

  private String words() {
    Snapshot snapshot = session.cursor().shown();
    var words = new StringJoiner("; ");
    words.add(banner()).add(snapshot.robots().size() + " robots");
    snapshot.ball().ifPresent(ball -> words.add("ball" + at(ball.position())));
    snapshot
        .robots()
        .forEach(
            robot ->
                words.add(Words.lower(robot.team()) + " " + robot.id() + at(robot.position())));
    return words.toString();
  }

  private static String at(Vec2 point) {
    return " at " + Words.fixed(point.x(), 2) + ", " + Words.fixed(point.y(), 2);
  }
}
