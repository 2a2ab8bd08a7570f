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

/** The nodes that can be added, by library. Drag one to the canvas, or press Enter on it. */
@Component(service = ViewFactory.class)
public final class PaletteView extends DeskView {
  public PaletteView() {
    super("tree-palette", "Palette", "plugin", new Place(Perspective.TREES, Region.LEFT_BELOW, 10));
  }

  @Override
  public boolean needsTeam() {
    return false;
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Ui.column(parent);
    new PaletteList(parent, Studio.of(parent, desk)).listen();
  }
}
