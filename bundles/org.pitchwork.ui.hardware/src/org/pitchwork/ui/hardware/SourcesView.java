package org.pitchwork.ui.hardware;

import java.util.LinkedHashMap;
import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.Page;
import org.pitchwork.ui.kit.SlotForm;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.Traffic;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** Where camera frames and the referee's messages come from, and how they arrive. */
@Component(service = ViewFactory.class)
public final class SourcesView extends DeskView {
  public SourcesView() {
    super(
        "sources",
        "Vision and referee",
        "camera",
        new Place(Perspective.HARDWARE, Region.LEFT, 20));
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Composite page = Page.in(parent);
    Session session = desk.session();
    Connection.add(page, desk);
    SlotForm.add(page, desk, Slot.VISION);
    Readings.add(
        page,
        desk,
        "Vision",
        () -> {
          var readings = new LinkedHashMap<String, String>();
          for (Traffic.Camera camera : Traffic.shownIn(session).cameras()) {
            readings.put(
                "Camera " + camera.id(),
                Words.fixed(camera.rate(), 1) + " Hz, " + millis(camera.processing()) + " to send");
          }
          if (readings.isEmpty()) {
            readings.put("Cameras", "none heard");
          }
          OptionalDouble latency = desk.value("tracker/latency");
          readings.put(
              "Whole latency",
              latency.isPresent() ? millis(latency.getAsDouble()) : "not known yet");
          readings.putAll(Readings.ofGroup(session, "vision"));
          return readings;
        });
    SlotForm.add(page, desk, Slot.REFEREE);
    Readings.add(
        page,
        desk,
        "Referee",
        () -> {
          var readings = new LinkedHashMap<String, String>();
          readings.put("Messages", Readings.rate(Traffic.shownIn(session).refereeRate()));
          readings.put(
              "Command",
              session
                  .cursor()
                  .shown()
                  .referee()
                  .map(message -> Words.of(message.command().kind()))
                  .orElse("none heard"));
          readings.putAll(Readings.ofGroup(session, "referee"));
          return readings;
        });
  }

  private static String millis(double seconds) {
    return Words.fixed(seconds * 1000, 0) + " ms";
  }
}
