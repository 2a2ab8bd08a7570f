package org.pitchwork.ui.tree.panels;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.Page;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.studio.Studio;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** The selected node's name, ports, scripts, faults and debugging. */
@Component(service = ViewFactory.class)
public final class PropertiesView extends DeskView {
  public PropertiesView() {
    super(
        "tree-properties",
        "Properties",
        "settings",
        new Place(Perspective.TREES, Region.RIGHT, 10));
  }

  @Override
  public boolean needsTeam() {
    return false;
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Studio studio = Studio.of(parent, desk);
    Ui.column(parent);
    Composite page = Page.in(Ui.fill(new Composite(parent, SWT.NONE)));
    var sheet = new PropertySheet(page, Ui.toolbar(parent, 1), studio);
    studio.follow(
        parent, () -> List.of(studio.editor.current(), studio.findings()), sheet::refresh);
    studio.onFocus(id(), parent, sheet::takeFocus);
  }
}
