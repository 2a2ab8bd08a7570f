package org.pitchwork.ui.tree.studio;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.tree.model.diagram.Ruler;

/** Adds up the widths of characters, since to measure each of 10,000 texts takes seconds. */
public final class FontRuler implements Ruler {
  /** Each character is measured in a row of this many, so that rounding does not add up. */
  private static final int ROW = 8;

  private final Control control;
  private final Map<Integer, Integer> titles = new HashMap<>();
  private final Map<Integer, Integer> smallPrint = new HashMap<>();

  public FontRuler(Control control) {
    this.control = control;
  }

  @Override
  public int width(String text, boolean title) {
    Map<Integer, Integer> known = title ? titles : smallPrint;
    int sum = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      sum += known.computeIfAbsent(text.codePointAt(i), code -> measure(code, title));
    }
    return sum / ROW;
  }

  private int measure(int code, boolean title) {
    var gc = new GC(control.getDisplay());
    gc.setFont(title ? Look.of(control).bold() : Look.of(control).small());
    int width = gc.stringExtent(Character.toString(code).repeat(ROW)).x;
    gc.dispose();
    return width;
  }
}
