package org.pitchwork.ui.workbench;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.GameState.Owner;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.api.world.World;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Words;

/** The score, the clock and the state of the game, at the time cursor. */
final class Scoreboard extends Canvas {
  private static final int BOX = 34;

  private record Board(String blue, String yellow, String state, String clock) {}

  private static final Board NO_GAME = new Board("", "", "", "");

  private final Desk desk;
  private Board board = NO_GAME;

  Scoreboard(Composite parent, Desk desk) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.desk = desk;
    Ui.name(this, "Scoreboard");
    Ui.describe(
        this,
        () -> board.blue() + ":" + board.yellow() + ", " + board.state() + ", " + board.clock());
    addListener(SWT.Paint, event -> paint(event.gc));
    desk.onTick(
        this,
        () -> {
          Board now = read();
          if (!now.equals(board)) {
            board = now;
            redraw();
          }
        });
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    return new Point(widthHint, 32);
  }

  private Board read() {
    if (desk.session().cursor().shown().field().goalWidth() == 0) {
      return NO_GAME;
    }
    return desk.session()
        .cursor()
        .shown()
        .referee()
        .map(
            referee ->
                new Board(
                    String.valueOf(referee.blue().score()),
                    String.valueOf(referee.yellow().score()),
                    state(referee.command()),
                    Words.of(referee.stage())
                        + (referee.stageTimeLeft().isPresent()
                            ? "  " + Words.clock(referee.stageTimeLeft().getAsDouble())
                            : "")))
        .orElse(new Board("–", "–", "No referee", ""));
  }

  /** The team knows when the ball is in play, which the referee's last command does not say. */
  private String state(RefereeCommand command) {
    TeamColor us = desk.session().watch().team();
    return desk.world()
        .map(World::game)
        .map(
            game ->
                Words.of(game.phase())
                    + (game.owner() == Owner.NEITHER
                        ? ""
                        : ", " + Words.lower(game.owner() == Owner.US ? us : us.opponent())))
        .orElse(
            Words.of(command.kind())
                + command.team().map(team -> ", " + Words.lower(team)).orElse(""));
  }

  private void paint(GC gc) {
    if (board.equals(NO_GAME)) {
      return;
    }
    Look look = desk.look();
    Rectangle area = getClientArea();
    gc.setAntialias(SWT.ON);
    int x = Math.max(8, (area.width - 2 * BOX - 170) / 2);
    gc.setFont(look.font(1.5, SWT.BOLD));
    score(gc, x, board.blue(), Tone.BLUE.rgb(false), 0xFFFFFF);
    score(gc, x + BOX + 3, board.yellow(), Tone.YELLOW.rgb(true), 0x1D222B);
    x += 2 * BOX + 14;
    gc.setFont(look.bold());
    gc.setForeground(look.color(Tone.TEXT));
    gc.drawString(
        Ui.shorten(gc, board.state(), area.width - x), x, board.clock().isEmpty() ? 8 : 1, true);
    gc.setFont(look.font());
    gc.setForeground(look.color(Tone.MUTED));
    gc.drawString(Ui.shorten(gc, board.clock(), area.width - x), x, area.height / 2, true);
  }

  private void score(GC gc, int x, String goals, int face, int ink) {
    int height = getClientArea().height;
    gc.setBackground(Look.rgb(face));
    gc.fillRoundRectangle(x, 0, BOX, height, 10, 10);
    gc.setForeground(Look.rgb(ink));
    Point size = gc.stringExtent(goals);
    gc.drawString(goals, x + (BOX - size.x) / 2, (height - size.y) / 2, true);
  }
}
