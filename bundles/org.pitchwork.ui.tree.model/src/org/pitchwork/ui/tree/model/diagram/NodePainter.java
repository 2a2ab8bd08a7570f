package org.pitchwork.ui.tree.model.diagram;

import java.util.Locale;
import org.pitchwork.tree.Status;

/** Paints one node. Kinds and statuses differ in shape as well as colour. */
final class NodePainter {
  private static final int BADGE = 7;

  private final Diagram diagram;
  private final Surface surface;
  private final boolean dark;

  NodePainter(Diagram diagram, Surface surface, boolean dark) {
    this.diagram = diagram;
    this.surface = surface;
    this.dark = dark;
  }

  void block(Item item, Badges badges, int pixel) {
    Box box = item.box;
    Box seen =
        new Box(
            box.x(), box.y(), Math.max(box.width(), 2 * pixel), Math.max(box.height(), 2 * pixel));
    if (badges.selected()) {
      surface.bar(seen.grown(2 * pixel), Ink.SELECTED.rgb(dark));
    }
    surface.bar(
        seen,
        badges.status() == Status.IDLE
            ? item.figure().ink().wash(dark, item.isOff() ? 20 : 60)
            : Ink.of(badges.status()).rgb(dark));
  }

  void paint(Item item, Badges badges) {
    Box box = item.box;
    Ink own = item.figure().ink();
    boolean live = badges.status() != Status.IDLE;
    int strength = item.isOff() ? 40 : 100;
    if (badges.selected()) {
      shape(item.figure(), box.grown(4), Ink.SELECTED.wash(dark, 30), Ink.SELECTED.rgb(dark), 2);
    }
    shape(
        item.figure(),
        box,
        (live ? Ink.of(badges.status()) : own).wash(dark, item.isOff() ? 3 : 13),
        live ? Ink.of(badges.status()).rgb(dark) : own.wash(dark, strength * 3 / 4),
        live ? 2 : 1);
    if (item.figure() == Figure.CALL) {
      surface.bar(new Box(box.x() + 4, box.y(), 1, box.height()), own.wash(dark, strength * 3 / 4));
      surface.bar(
          new Box(box.right() - 4, box.y(), 1, box.height()), own.wash(dark, strength * 3 / 4));
    }
    glyph(item.glyph(), box.x() + 18, box.centreY(), own.wash(dark, strength));
    int x = box.x() + Caption.TEXT_LEFT;
    int y = box.y() + Caption.TITLE_HEIGHT / 2;
    surface.text(item.caption().title(), x, y, Ink.TEXT.wash(dark, strength), true);
    for (String line : item.caption().lines()) {
      y += Caption.LINE_HEIGHT;
      surface.text(line, x, y, Ink.MUTED.wash(dark, Math.max(70, strength)), false);
    }
    handle(item, badges.selected());
    badges(box, badges);
  }

  private void shape(Figure figure, Box box, int fill, int stroke, int width) {
    if (figure == Figure.DECORATOR) {
      int left = box.x() + 9;
      int right = box.right() - 9;
      int[] corners = {
        box.x(),
        box.centreY(),
        left,
        box.y(),
        right,
        box.y(),
        box.right(),
        box.centreY(),
        right,
        box.bottom(),
        left,
        box.bottom()
      };
      surface.polygon(corners, fill, stroke, width);
    } else {
      int radius =
          figure == Figure.CONDITION
              ? Math.min(20, box.height() / 2)
              : figure == Figure.ACTION ? 6 : 0;
      surface.rounded(box, radius, fill, stroke, figure == Figure.TREE ? 2 : width);
    }
  }

  /** A plus where something is hidden; a minus only on the selection, to keep the picture calm. */
  private void handle(Item item, boolean selected) {
    if (item.isFolded() || (selected && item.canFold())) {
      Box box = diagram.handle(item).grown(-1);
      int ink = Ink.MUTED.rgb(dark);
      surface.rounded(box, box.width() / 2, Ink.PAPER.rgb(dark), ink, 1);
      surface.bar(new Box(box.centreX() - 3, box.centreY(), 7, 1), ink);
      if (item.isFolded()) {
        surface.bar(new Box(box.centreX(), box.centreY() - 3, 1, 7), ink);
      }
    }
  }

  private void badges(Box box, Badges badges) {
    int paper = Ink.PAPER.rgb(dark);
    if (badges.status() != Status.IDLE) {
      disc(box.right() - 4, box.y() + 1, Ink.of(badges.status()));
      glyph(Glyph.valueOf(badges.status().name()), box.right() - 4, box.y() + 1, paper);
    }
    if (badges.breakpoint()) {
      disc(box.x() + 2, box.y() + 1, Ink.FAILURE);
    }
    badges
        .fault()
        .ifPresent(
            isError -> {
              int x = box.x() + 2;
              int y = box.bottom() - 1;
              int ink = (isError ? Ink.FAILURE : Ink.RUNNING).rgb(dark);
              surface.polygon(new int[] {x, y - 10, x + 10, y + 7, x - 10, y + 7}, ink, paper, 1);
              glyph(Glyph.ALERT, x, y, paper);
            });
    if (badges.forced() != Status.IDLE) {
      tag(
          box.x() + 14,
          box.y(),
          "forced " + badges.forced().name().toLowerCase(Locale.ROOT),
          Ink.of(badges.forced()));
    }
    if (!badges.robots().isEmpty()) {
      tag(
          box.right() - 6 - tagWidth(badges.robots()),
          box.bottom() + 1,
          badges.robots(),
          Ink.RUNNING);
    }
  }

  private void tag(int x, int y, String words, Ink ink) {
    surface.rounded(new Box(x, y - 6, tagWidth(words), 12), 4, ink.rgb(dark), ink.rgb(dark), 1);
    surface.text(words, x + 4, y, Ink.PAPER.rgb(dark), false);
  }

  private static int tagWidth(String words) {
    return words.chars().map(letter -> Character.isDigit(letter) ? 7 : letter == ' ' ? 4 : 6).sum()
        + 8;
  }

  private void disc(int x, int y, Ink ink) {
    surface.rounded(new Box(x, y, 0, 0).grown(BADGE), BADGE, ink.rgb(dark), ink.rgb(dark), 1);
  }

  private void glyph(Glyph glyph, int centreX, int centreY, int ink) {
    glyph
        .at(centreX - Glyph.SIZE / 2, centreY - Glyph.SIZE / 2)
        .forEach(line -> surface.line(line, ink));
  }
}
