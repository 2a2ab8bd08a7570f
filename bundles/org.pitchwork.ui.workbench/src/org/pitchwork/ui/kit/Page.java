package org.pitchwork.ui.kit;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A column that scrolls when it is higher than its view, and wraps to the view's width. */
public final class Page {
  private static final String KEY = Page.class.getName();

  private Page() {}

  /** Fills {@code parent} with a page, and returns its content: a grid with one column. */
  public static Composite in(Composite parent) {
    parent.setLayout(new FillLayout());
    var scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    var content = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(6, 6).applyTo(content);
    content.setData(KEY, scroller);
    scroller.setContent(content);
    scroller.addListener(SWT.Resize, event -> reflow(content));
    reflowSoon(content);
    return content;
  }

  /**
   * Does {@link #reflow} for new widgets, which get their fonts from the style sheet a moment
   * later.
   */
  public static void reflowSoon(Control changed) {
    changed.getDisplay().asyncExec(() -> reflow(changed));
  }

  /** Lays out anew the page that holds a control, after that has changed its height. */
  public static void reflow(Control changed) {
    if (changed.isDisposed()) {
      return;
    }
    for (Control at = changed; at != null; at = at.getParent()) {
      if (at.getData(KEY) instanceof ScrolledComposite scroller
          && at instanceof Composite content) {
        content.layout(true, true);
        scroller.setMinHeight(content.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        return;
      }
    }
    changed.requestLayout();
  }
}
