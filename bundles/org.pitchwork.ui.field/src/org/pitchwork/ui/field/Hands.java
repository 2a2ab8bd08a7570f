package org.pitchwork.ui.field;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.ui.session.Dispatcher;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.Snapshot;
import org.pitchwork.ui.session.Stagehand;
import org.pitchwork.ui.session.Words;

/** The mouse on the field: it pans and zooms, and in a simulation it moves and sends things. */
final class Hands {
  /** The m/s of a flick for each metre that the mouse is from the ball. */
  private static final double FLICK_RATE = 2;

  private static final double HARDEST_FLICK = 6.5;
  private static final int BALL_GRIP = 9;
  private static final int LEAST_DRAG = 4;

  private final FieldCanvas canvas;
  private final Session session;
  private final Stagehand stagehand;
  private final Dispatcher dispatcher;
  private Consumer<Vec2> onDrag = at -> {};
  private Consumer<Vec2> onClick = at -> {};
  private Optional<Point> pressedAt = Optional.empty();
  private Optional<Vec2> aim = Optional.empty();
  private Optional<Robot> chosen = Optional.empty();
  private Optional<Segment> pointing = Optional.empty();
  private boolean dragged;
  private boolean chip;

  Hands(FieldCanvas canvas, Session session) {
    this.canvas = canvas;
    this.session = session;
    stagehand = new Stagehand(session);
    dispatcher = new Dispatcher(session);
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(
        SWT.MouseWheel,
        event -> {
          canvas.viewpoint.zoom(Math.pow(1.2, Math.signum(event.count)), at(event));
          canvas.redraw();
        });
    canvas.addListener(SWT.Dispose, event -> choose(Optional.empty()));
  }

  String help() {
    if (dispatcher.isAtWork()) {
      return "Right-drag to set a goal, with Shift to add one; right-click the robot to cancel";
    }
    if (!mayTouch()) {
      return "Drag to pan, scroll to zoom";
    }
    return chosen
        .map(
            robot ->
                "Click to send "
                    + Words.lower(robot.team())
                    + " "
                    + robot.id()
                    + "; click it to hand it back")
        .orElse("Drag robots and the ball; right-drag to kick");
  }

  void paint(Pen pen, float radius) {
    Snapshot snapshot = session.cursor().shown();
    pen.ink(0xFFFFFFFF).width(1.5f);
    pointing.ifPresent(it -> pen.stroke(path -> pen.arrow(path, it.from(), it.to())));
    for (Robot robot : snapshot.robots()) {
      if (mayTouch() && isChosen(robot)) {
        pen.stroke(path -> pen.dot(path, robot.position(), radius + 4));
      }
    }
    aim.ifPresent(
        to ->
            snapshot
                .ball()
                .ifPresent(
                    ball -> {
                      pen.stroke(path -> pen.arrow(path, ball.position(), to));
                      pen.text(
                          (chip ? "chip " : "") + Words.fixed(flick(ball, to).length(), 1) + " m/s",
                          to,
                          -16);
                    }));
  }

  private boolean mayTouch() {
    return session.mode() == Mode.SIMULATION && session.cursor().isFollowing();
  }

  private void press(Event event) {
    Vec2 start = at(event);
    boolean shift = (event.stateMask & SWT.SHIFT) != 0;
    pressedAt = Optional.of(new Point(event.x, event.y));
    dragged = false;
    chip = shift;
    onDrag = to -> canvas.viewpoint.pan(start.minus(to));
    onClick = to -> {};
    if (event.button == 3 && dispatcher.isAtWork()) {
      onDrag = to -> pointing = Optional.of(new Segment(start, to));
      onClick = to -> dispatcher.click(to, shift);
    }
    if (!mayTouch() || event.button == 2) {
      return;
    }
    Snapshot snapshot = session.cursor().shown();
    Optional<Robot> robot =
        snapshot.robots().stream()
            .min(Comparator.comparingDouble(one -> one.position().distanceTo(start)))
            .filter(
                one ->
                    canvas.lens().length(one.position().distanceTo(start))
                        <= canvas.robotRadius() + 2);
    if (event.button == 3) {
      onDrag = to -> aim = Optional.of(to);
    } else if (snapshot
        .ball()
        .filter(ball -> canvas.lens().length(ball.position().distanceTo(start)) <= BALL_GRIP)
        .isPresent()) {
      onDrag = to -> stagehand.putBall(to, Vec2.ZERO, false);
    } else if (robot.isPresent()) {
      Pose pose = robot.get().pose();
      onDrag =
          to ->
              stagehand.put(
                  robot.get(),
                  shift ? Pose.facing(pose.position(), to) : new Pose(to, pose.heading()));
      onClick = to -> choose(robot.filter(one -> !isChosen(one)));
    } else {
      onClick = to -> chosen.ifPresent(one -> stagehand.send(one, to));
    }
  }

  private void move(Event event) {
    pressedAt.ifPresent(
        start -> {
          dragged |= Math.hypot(event.x - start.x, event.y - start.y) >= LEAST_DRAG;
          if (dragged) {
            onDrag.accept(at(event));
            canvas.redraw();
          }
        });
  }

  private void release(Event event) {
    // A busy system leaves the last movements out.
    move(event);
    if (pressedAt.isPresent() && !dragged) {
      onClick.accept(at(event));
    }
    aim.ifPresent(
        to ->
            session
                .cursor()
                .shown()
                .ball()
                .ifPresent(ball -> stagehand.putBall(ball.position(), flick(ball, to), chip)));
    boolean append = (event.stateMask & SWT.SHIFT) != 0;
    pointing.ifPresent(it -> dispatcher.send(Pose.facing(it.from(), it.to()), append));
    pointing = Optional.empty();
    aim = Optional.empty();
    pressedAt = Optional.empty();
    canvas.redraw();
  }

  private void choose(Optional<Robot> robot) {
    chosen.ifPresent(stagehand::handBack);
    chosen = robot;
  }

  private boolean isChosen(Robot robot) {
    return chosen.filter(one -> one.team() == robot.team() && one.id() == robot.id()).isPresent();
  }

  private Vec2 at(Event event) {
    return canvas.lens().toField(event.x, event.y);
  }

  private static Vec2 flick(Ball ball, Vec2 to) {
    return to.minus(ball.position()).times(FLICK_RATE).limited(HARDEST_FLICK);
  }
}
