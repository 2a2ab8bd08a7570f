package org.pitchwork.ui.tree.panels;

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

/** The statuses of the shown nodes over time. */
@Component(service = ViewFactory.class)
public final class TimelineView extends DeskView {
  public TimelineView() {
    super("tree-timeline", "Statuses", "replay", new Place(Perspective.TREES, Region.BELOW, 40));
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Ui.column(parent);
    Ui.fill(new StatusStrips(parent, Studio.of(parent, desk)));
  }
}
