package org.pitchwork.ui.hardware;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.calibration.Advice;
import org.pitchwork.calibration.Calibration;
import org.pitchwork.calibration.Findings;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.FlatButton.Kind;
import org.pitchwork.ui.kit.Page;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** Measures one robot as {@code pitchwork calibrate} does, shows the fits and writes the setup. */
@Component(service = ViewFactory.class)
public final class CalibrationView extends DeskView {
  private static final List<String> SCOPES = List.of("With the ball", "Motors only");
  private static final String INTRODUCTION =
      "Measures motors, latency, kicker and dribbler in under two minutes, on the vision and radio"
          + " of the setup. The robot drives and kicks hard all over the field: give it a ball, and"
          + " keep people off.";

  public CalibrationView() {
    super("calibration", "Calibration", "kick", new Place(Perspective.HARDWARE, Region.CENTRE, 20));
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Session session = desk.session();
    Composite page = Page.in(parent);
    Composite row = Ui.wide(Ui.grid(page, 4));
    Supplier<String> robot = DriveView.choice(row, "Robot to calibrate", DriveView.ROBOTS, 0);
    Supplier<String> scope = DriveView.choice(row, "What to measure", SCOPES, 0);
    FlatButton start = new FlatButton(row, Kind.NORMAL, "play", "Calibrate");
    start.onPress(
        () -> {
          if (isUnderWay(session)) {
            session.stopCalibration();
          } else {
            session.calibrate(
                DriveView.ROBOTS.indexOf(robot.get()), scope.get().equals(SCOPES.get(0)));
          }
        });
    FlatButton write = new FlatButton(row, Kind.NORMAL, "save", "Write the setup");
    write.onPress(
        () ->
            findings(session)
                .ifPresent(found -> desk.attempt("calibration", () -> session.adopt(found))));
    Label note = Ui.name(Ui.paragraph(page, INTRODUCTION, "muted"), "Calibration state");
    Composite results = Ui.wide(Ui.grid(page, 1));
    var shown = new AtomicReference<Optional<Findings>>(Optional.empty());
    desk.onTick(
        page,
        () -> {
          Optional<Findings> found = findings(session);
          boolean underWay = isUnderWay(session);
          start.show(Kind.NORMAL, underWay ? "stop" : "play", underWay ? "Break off" : "Calibrate");
          write.setEnabled(
              found.filter(it -> it.trouble().isEmpty() && !it.readings().isEmpty()).isPresent());
          Ui.say(note, state(session));
          if (!shown.getAndSet(found).equals(found)) {
            Ui.empty(results);
            found.filter(it -> !it.readings().isEmpty()).ifPresent(it -> show(results, desk, it));
            Page.reflowSoon(results);
          }
        });
  }

  private static void show(Composite results, Desk desk, Findings found) {
    Ui.wide(new ChartsDrawing(results, desk, found.charts()));
    Composite card = Ui.card(results, 3);
    for (List<String> row : found.rows().subList(1, found.rows().size())) {
      Ui.label(card, Words.of(row.get(0)), "");
      Ui.name(Ui.label(card, row.get(1), ""), "Calibrated " + row.get(0));
      Ui.wide(Ui.label(card, row.get(3), "muted"));
    }
    Session session = desk.session();
    Ui.paragraph(results, "For the setup", "heading");
    Ui.paragraph(
        results,
        new Advice(found, session.setup().setup(), session.plugins())
            .lines().stream().map(Advice.Line::toString).collect(Collectors.joining("\n")),
        "muted");
  }

  private static String state(Session session) {
    if (session.mode() == Mode.LIVE && session.idleBecause().isPresent()) {
      return session.idleBecause().get();
    }
    return session
        .calibration()
        .map(
            calibration ->
                calibration
                    .findings()
                    .map(
                        found ->
                            found
                                    .complaint()
                                    .map(words -> Words.of(words) + ".")
                                    .orElse(
                                        "Robot "
                                            + found.robot()
                                            + " was measured in "
                                            + Words.fixed(found.seconds(), 0)
                                            + " s.")
                                + (session.hasAdopted(found) ? " The setup is written." : ""))
                    .orElseGet(
                        () -> {
                          Calibration.Progress now = calibration.progress();
                          return Words.fixed(100 * now.share(), 0)
                              + "% done; "
                              + (now.waiting() ? "waiting: " : "")
                              + now.activity();
                        }))
        .orElse(INTRODUCTION);
  }

  private static boolean isUnderWay(Session session) {
    return session.isCalibrating() && findings(session).isEmpty();
  }

  private static Optional<Findings> findings(Session session) {
    return session.calibration().flatMap(Calibration::findings);
  }
}
