package org.pitchwork.ui.hardware;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.Page;
import org.pitchwork.ui.kit.SlotForm;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.Traffic;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** The radio: which, its settings, and how the link is doing. */
@Component(service = ViewFactory.class)
public final class RadioView extends DeskView {
  public RadioView() {
    super("radio", "Radio", "radio", new Place(Perspective.HARDWARE, Region.LEFT, 10));
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Composite page = Page.in(parent);
    Session session = desk.session();
    Connection.add(page, desk);
    SlotForm.add(page, desk, Slot.RADIO);
    Ui.paragraph(page, "Link", "heading");
    Readings.add(
        page,
        desk,
        "Link",
        () -> {
          Traffic traffic = Traffic.shownIn(session);
          Map<Integer, Double> replies = traffic.replyRates();
          var readings = new LinkedHashMap<String, String>();
          readings.put("Commands", Readings.rate(traffic.commandRate()));
          readings.put(
              "Replies",
              Readings.rate(replies.values().stream().mapToDouble(Double::doubleValue).sum()));
          readings.put("Robots that answer", String.valueOf(replies.size()));
          readings.putAll(
              Readings.ofGroup(session, session.setup().setup().choice(Slot.RADIO).id()));
          return readings;
        });
  }
}
