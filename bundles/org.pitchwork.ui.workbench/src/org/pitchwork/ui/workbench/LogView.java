package org.pitchwork.ui.workbench;

import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** What has happened and what went wrong, newest last. */
@Component(service = ViewFactory.class)
public final class LogView extends DeskView {
  public LogView() {
    super(
        "log",
        "Log",
        "log",
        new Place(Perspective.MATCH, Region.BELOW, 20),
        new Place(Perspective.TREES, Region.BELOW, 90),
        new Place(Perspective.HARDWARE, Region.BELOW, 20));
  }

  @Override
  public boolean needsTeam() {
    return false;
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    new LogTable(parent, desk).follow();
  }
}
