package org.pitchwork.ui.workbench;

import jakarta.inject.Inject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolderRenderer;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;

/** Draws a stack of views as a flat card, with a line under the tab in front. */
public final class Tabs extends CTabFolderRenderer {
  private static final int PADDING = 10;
  private static final int GAP = 6;
  private static final int CLOSE = 14;

  @Inject
  public Tabs(CTabFolder parent) {
    super(parent);
  }

  @Override
  protected Point computeSize(int part, int state, GC gc, int widthHint, int heightHint) {
    if (part < 0) {
      return super.computeSize(part, state, gc, widthHint, heightHint);
    }
    gc.setFont(Look.of(parent).font());
    int words = gc.stringExtent(parent.getItem(part).getText()).x;
    return new Point(PADDING + Look.ICON + GAP + words + GAP + CLOSE, Look.ICON + 12);
  }

  @Override
  protected Rectangle computeTrim(int part, int state, int x, int y, int width, int height) {
    if (part == PART_BODY) {
      int header = parent.getTabHeight() + 1;
      return new Rectangle(x, y - header, width, height + header);
    }
    return part == PART_BORDER || part >= 0
        ? new Rectangle(x, y, width, height)
        : super.computeTrim(part, state, x, y, width, height);
  }

  @Override
  protected void draw(int part, int state, Rectangle bounds, GC gc) {
    Look look = Look.of(parent);
    if (part == PART_HEADER) {
      gc.setBackground(look.color(Tone.PANEL));
      gc.fillRectangle(0, 0, parent.getSize().x, parent.getTabHeight());
      gc.setBackground(look.color(Tone.LINE));
      gc.fillRectangle(0, parent.getTabHeight(), parent.getSize().x, 1);
    } else if (part >= 0) {
      if (parent.getItem(part).isShowing()) {
        tab(parent.getItem(part), state, bounds, gc, look);
      }
    } else if (part != PART_BODY) {
      super.draw(part, state, bounds, gc);
    }
  }

  private void tab(CTabItem item, int state, Rectangle bounds, GC gc, Look look) {
    boolean front = (state & SWT.SELECTED) != 0;
    int middle = parent.getTabHeight() / 2;
    Image icon = item.getImage();
    if (icon != null) {
      gc.drawImage(icon, bounds.x + PADDING, middle - Look.ICON / 2);
    }
    gc.setFont(look.font());
    gc.setForeground(look.color(front || (state & SWT.HOT) != 0 ? Tone.TEXT : Tone.MUTED));
    int x = PADDING + Look.ICON + GAP;
    gc.drawString(
        Ui.shorten(gc, item.getText(), bounds.width - x - GAP),
        bounds.x + x,
        middle - gc.getFontMetrics().getHeight() / 2,
        true);
    if (front) {
      gc.setBackground(look.color(Tone.ACCENT));
      gc.fillRectangle(bounds.x + GAP, parent.getTabHeight() - 1, bounds.width - 2 * GAP, 2);
    }
    if (front && (state & SWT.HOT) != 0) {
      gc.drawImage(
          look.icon("close", Tone.MUTED.rgb(look.isDark()), CLOSE - 2),
          bounds.x + bounds.width - CLOSE - 2,
          middle - CLOSE / 2 + 1);
    }
  }
}
