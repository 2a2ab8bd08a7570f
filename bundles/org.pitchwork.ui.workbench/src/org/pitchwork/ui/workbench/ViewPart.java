package org.pitchwork.ui.workbench;

import jakarta.annotation.PostConstruct;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.pitchwork.ui.kit.Page;
import org.pitchwork.ui.kit.Ui;

/** The e4 part behind every view; its id is the view's. */
public final class ViewPart {
  @PostConstruct
  public void create(Composite parent, MPart part, Workbench workbench) {
    parent.setLayout(new FillLayout());
    var content = new Composite(parent, SWT.NONE);
    content.setLayout(new FillLayout());
    try {
      workbench
          .views()
          .find(part.getElementId())
          .ifPresent(view -> view.create(content, workbench.desk()));
    } catch (RuntimeException | LinkageError e) {
      workbench.desk().session().journal().fail(part.getLabel(), e);
      Ui.empty(content);
      Ui.paragraph(Page.in(content), "This view could not be opened; the log says why.", "error");
    }
  }
}
