package org.pitchwork.ui.hardware;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Page;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.Words;

/** A card of named figures that are read anew a few times a second. */
final class Readings {
  private Readings() {}

  /** Adds a card to a page; the map keeps its order. */
  static void add(Composite page, Desk desk, String name, Supplier<Map<String, String>> source) {
    Composite card = Ui.card(page, 2);
    var labels = new LinkedHashMap<String, Label>();
    desk.onTick(
        card,
        () -> {
          Map<String, String> readings = source.get();
          if (!labels.keySet().equals(readings.keySet())) {
            Ui.empty(card);
            labels.clear();
            for (String title : readings.keySet()) {
              Ui.label(card, title, "muted");
              Label figure = Ui.name(Ui.wide(Ui.label(card, "", "")), name + ": " + title);
              figure.setAlignment(SWT.RIGHT);
              labels.put(title, figure);
            }
            Page.reflowSoon(card);
          }
          labels.forEach((title, label) -> Ui.setText(label, readings.getOrDefault(title, "")));
        });
  }

  /** Returns the named values of a group, as the shown cycle has them. */
  static Map<String, String> ofGroup(Session session, String group) {
    var readings = new LinkedHashMap<String, String>();
    session
        .shownReport()
        .ifPresent(
            report ->
                report.values().stream()
                    .filter(value -> value.name().startsWith(group + "/"))
                    .forEach(
                        value ->
                            readings.put(
                                Words.of(value.name().substring(group.length() + 1)),
                                (Words.fixed(
                                            value.value(),
                                            Math.abs(value.value()) < 10 && value.value() % 1 != 0
                                                ? 2
                                                : 0)
                                        + " "
                                        + value.unit())
                                    .strip())));
    return readings;
  }

  static String rate(double perSecond) {
    return Words.fixed(perSecond, 0) + " /s";
  }
}
