package org.pitchwork.ui.tree.editor;

import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.studio.Studio;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** The open files, one at a time, as a diagram or as text. */
@Component(service = ViewFactory.class)
public final class EditorView extends DeskView {

  public EditorView() {
    super(Studio.EDITOR, "Tree editor", "tree", new Place(Perspective.TREES, Region.CENTRE, 10));
  }

  @Override
  public boolean needsTeam() {
    return false;
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Ui.column(parent);
    Ui.fill(new EditorPane(parent, Studio.of(parent, desk)));
  }
}
