package org.pitchwork.ui.kit;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.stage.Status;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.ui.kit.Dropdown.Option;
import org.pitchwork.ui.session.Quantity;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.Words;

/** The plugin of one slot: the choice of it, how it is doing, and its settings. */
public final class SlotForm {
  private SlotForm() {}

  /** Adds the list of the slot's plugins. Choosing one swaps it in between two cycles. */
  public static FlatButton chooser(Composite parent, Desk desk, Slot<?> slot) {
    Session session = desk.session();
    var chooser =
        new Dropdown(
            parent,
            slot.name() + " plugin",
            () ->
                session.plugins().all(slot.service()).stream()
                    .map(plugin -> new Option(plugin.id(), plugin.description()))
                    .toList(),
            id -> desk.attempt(slot.name(), () -> session.setup().use(slot, id)));
    desk.onSetup(chooser.button(), () -> chooser.show(session.setup().setup().choice(slot).id()));
    return chooser.button();
  }

  /** Adds a heading with the chooser, and the details below. */
  public static void add(Composite page, Desk desk, Slot<?> slot) {
    Composite row = Ui.wide(Ui.grid(page, 2));
    GridDataFactory.swtDefaults()
        .hint(112, SWT.DEFAULT)
        .applyTo(Ui.label(row, Words.of(slot.name()), "heading"));
    Ui.wide(chooser(row, desk, slot));
    details(page, desk, slot);
  }

  /** Adds the chosen plugin's description, status and settings, which follow the choice. */
  public static void details(Composite page, Desk desk, Slot<?> slot) {
    Composite body = Ui.wide(Ui.grid(page, 1));
    status(page, desk, slot.name());
    var shown = new AtomicReference<List<Object>>(List.of());
    desk.onSetup(
        body,
        () -> {
          String id = desk.session().setup().setup().choice(slot).id();
          Optional<? extends Plugin> plugin = desk.session().plugins().find(slot, id);
          if (!shown.getAndSet(List.of(id, plugin)).equals(List.of(id, plugin))) {
            Ui.empty(body);
            Ui.paragraph(
                body,
                plugin
                    .map(Plugin::description)
                    .orElse("'" + id + "' is not installed; install it, or choose another."),
                "muted");
            plugin.ifPresent(
                one ->
                    SettingsForm.add(
                        body, desk, List.of(slot.name()), one.settings(), suggestions(one)));
            Page.reflowSoon(body);
          }
        });
  }

  /** Adds a line that says what is wrong with a slot, while anything is. */
  public static void status(Composite page, Desk desk, String slot) {
    Label line = Ui.name(Ui.paragraph(page, "", "error"), slot + " trouble");
    desk.onTick(
        line,
        page,
        () -> {
          Status status =
              desk.session()
                  .latestReport()
                  .flatMap(report -> Quantity.stage(report, slot))
                  .map(StageReport::status)
                  .orElse(Status.OK);
          Ui.style(line, status.level() == Status.Level.OK ? "muted" : Words.lower(status.level()));
          Ui.say(line, status.reason());
        });
  }

  private static Map<String, Supplier<List<Option>>> suggestions(Plugin plugin) {
    if (plugin instanceof RadioTransportFactory radio
        && !radio.simulated()
        && radio.address().key().equals("port")) {
      return Map.of(
          "port",
          () ->
              radio.ports().stream()
                  .map(port -> new Option(port.address(), port.description()))
                  .toList());
    }
    return Map.of("interface", SlotForm::networkInterfaces);
  }

  private static List<Option> networkInterfaces() {
    try {
      return NetworkInterface.networkInterfaces()
          .map(
              one ->
                  new Option(
                      one.getName(),
                      one.inetAddresses()
                          .filter(Inet4Address.class::isInstance)
                          .map(InetAddress::getHostAddress)
                          .collect(Collectors.joining(", "))))
          .sorted(Comparator.comparing(Option::value))
          .toList();
    } catch (SocketException e) {
      return List.of();
    }
  }
}
