package org.pitchwork.ui.field;

import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.ui.kit.CheckTree;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.session.Watch;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** Switches the field's layers on and off. A layer that is off costs the control cycle nothing. */
@Component(service = ViewFactory.class)
public final class LayersView extends DeskView {
  public LayersView() {
    super("layers", "Layers", "layers", new Place(Perspective.MATCH, Region.LEFT, 10));
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Watch watch = desk.session().watch();
    var tree = new CheckTree(parent, "Layers", watch::layers, watch::setLayers);
    desk.onTick(
        parent,
        () ->
            tree.offer(
                Stream.concat(Overlays.OWN.stream(), watch.offeredLayers().stream()).toList()));
  }
}
