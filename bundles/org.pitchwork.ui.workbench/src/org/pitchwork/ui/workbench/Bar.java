package org.pitchwork.ui.workbench;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.pitchwork.ui.kit.Ui;

/** A strip across the window. It asks for no width, so that its ends always stay in sight. */
final class Bar extends Composite {
  Bar(Composite parent, int columns, int margin) {
    super(parent, SWT.NONE);
    parent.setLayout(new FillLayout());
    Ui.style(this, "bar");
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .margins(8, margin)
        .spacing(4, 0)
        .applyTo(this);
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    return new Point(
        Math.max(widthHint, 100), super.computeSize(SWT.DEFAULT, heightHint, changed).y);
  }
}
