package org.pitchwork.ui.tree.fuzzy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.pitchwork.fuzzy.FuzzyVariable;
import org.pitchwork.fuzzy.Term;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.tree.model.debug.Firing;
import org.pitchwork.ui.tree.model.diagram.Ink;

/** Plots each variable's membership functions, and its present value. Inputs can be dragged. */
final class TermPlots extends Canvas {
  static final int PLOT_HEIGHT = 84;

  private static final int SIDE = 8;
  private static final int HEAD = 32;
  private static final int FOOT = 16;
  private static final List<Ink> INKS =
      List.of(
          Ink.ACTION,
          Ink.CONDITION,
          Ink.RUNNING,
          Ink.DECORATOR,
          Ink.CONTROL,
          Ink.SUCCESS,
          Ink.CALL);

  private final Firing firing;

  TermPlots(Composite parent, Firing firing, Runnable dragged) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.firing = firing;
    Ui.name(this, "Membership functions");
    Ui.describe(
        this,
        () ->
            IntStream.range(0, firing.variables().size())
                .mapToObj(this::title)
                .collect(Collectors.joining("; ")));
    addListener(
        SWT.Paint,
        event -> IntStream.range(0, firing.variables().size()).forEach(i -> plot(event.gc, i)));
    Listener drag =
        event -> {
          int index = event.y / rowHeight();
          if ((event.type == SWT.MouseDown || (event.stateMask & SWT.BUTTON1) != 0)
              && index >= 0
              && index < firing.variables().size()) {
            firing.tryInput(index, valueAt(firing.variables().get(index), event.x));
            dragged.run();
          }
        };
    addListener(SWT.MouseDown, drag);
    addListener(SWT.MouseMove, drag);
  }

  private void plot(GC gc, int index) {
    Look look = Look.of(this);
    FuzzyVariable variable = firing.variables().get(index);
    int top = index * rowHeight();
    int floor = top + rowHeight() - FOOT;
    int height = rowHeight() - HEAD - FOOT;
    gc.setAntialias(SWT.ON);
    gc.setFont(look.bold());
    gc.setForeground(look.color(Tone.TEXT));
    gc.drawString(title(index), SIDE, top + 2, true);
    gc.setFont(look.small());
    gc.setForeground(look.color(Tone.MUTED));
    gc.drawLine(SIDE, floor, getSize().x - SIDE, floor);
    String most = Words.fixed(variable.max(), 2);
    gc.drawString(Words.fixed(variable.min(), 2), SIDE, floor + 1, true);
    gc.drawString(most, getSize().x - SIDE - gc.stringExtent(most).x, floor + 1, true);
    int written = 0;
    for (int i = 0; i < variable.terms().size(); i++) {
      Term term = variable.terms().get(i);
      gc.setForeground(Look.rgb(INKS.get(i % INKS.size()).rgb(look.isDark())));
      gc.setBackground(gc.getForeground());
      if (!term.isComputed()) {
        curve(gc, variable, term, floor, height);
      }
      int width = gc.stringExtent(term.name()).x;
      int x =
          term.isComputed()
              ? Math.max(written, SIDE)
              : Math.max(
                  written,
                  Math.min(pixelOf(variable, term.centre()) - width / 2, getSize().x - width));
      gc.drawString(term.name(), x, top + HEAD - 15, true);
      written = x + width + 4;
    }
    if (!Double.isNaN(firing.value(index))) {
      gc.setBackground(look.color(Tone.TEXT));
      gc.fillRectangle(pixelOf(variable, firing.value(index)) - 1, top + HEAD - 2, 2, height + 6);
    }
  }

  /** A type-2 term is shaded between its two memberships, and any other down to the axis. */
  private void curve(GC gc, FuzzyVariable variable, Term term, int floor, int height) {
    if (term.isSingleton()) {
      gc.fillRectangle(pixelOf(variable, term.centre()) - 1, floor - height, 3, height);
      return;
    }
    int count = Math.max(2, (getSize().x - 2 * SIDE) / 2);
    int[] outline = new int[4 * count];
    for (int i = 0; i < count; i++) {
      int x = SIDE + 2 * i;
      int back = outline.length - 2 - 2 * i;
      outline[2 * i] = x;
      outline[2 * i + 1] = floor - (int) Math.round(height * term.upper(valueAt(variable, x)));
      outline[back] = x;
      outline[back + 1] =
          term.isType2()
              ? floor - (int) Math.round(height * term.lower(valueAt(variable, x)))
              : floor;
    }
    gc.setAlpha(50);
    gc.fillPolygon(outline);
    gc.setAlpha(255);
    gc.drawPolyline(term.isType2() ? outline : Arrays.copyOf(outline, 2 * count));
  }

  private String title(int index) {
    return firing.variables().get(index).name() + " = " + Words.fixed(firing.value(index), 2);
  }

  private int rowHeight() {
    return Math.max(
        HEAD + FOOT + 8,
        Math.min(2 * PLOT_HEIGHT, getSize().y / Math.max(1, firing.variables().size())));
  }

  private double valueAt(FuzzyVariable variable, int x) {
    return variable.min()
        + (variable.max() - variable.min()) * (x - SIDE) / Math.max(1, getSize().x - 2 * SIDE);
  }

  private int pixelOf(FuzzyVariable variable, double value) {
    double share = (value - variable.min()) / (variable.max() - variable.min());
    return SIDE + (int) (Math.max(0, Math.min(1, share)) * (getSize().x - 2 * SIDE));
  }
}
