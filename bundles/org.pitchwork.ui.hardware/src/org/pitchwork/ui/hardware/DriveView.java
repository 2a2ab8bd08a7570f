package org.pitchwork.ui.hardware;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.input.InputException;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.Dropdown;
import org.pitchwork.ui.kit.Dropdown.Option;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.Page;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.Wheel;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** Drives one robot on the bench: by keys, or one wheel at a time. */
@Component(service = ViewFactory.class)
public final class DriveView extends DeskView {
  static final List<String> ROBOTS =
      IntStream.range(0, Robot.ID_COUNT).mapToObj(id -> "Robot " + id).toList();

  private static final List<String> SPEEDS = List.of("0.1 m/s", "0.3 m/s", "0.6 m/s", "1.0 m/s");

  public DriveView() {
    super("drive", "Drive by hand", "keyboard", new Place(Perspective.HARDWARE, Region.BELOW, 10));
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Composite page = Page.in(parent);
    Composite row = Ui.wide(Ui.grid(page, 3));
    Supplier<String> robot = choice(row, "Robot to drive", ROBOTS, 0);
    Supplier<String> speed = choice(row, "Driving speed", SPEEDS, 1);
    var driver =
        new Driver(
            desk.session(),
            () -> ROBOTS.indexOf(robot.get()),
            () -> Double.parseDouble(speed.get().replace(" m/s", "")));
    Label sending = Ui.name(Ui.wide(Ui.label(row, "", "muted")), "Sending");
    sending.setAlignment(SWT.RIGHT);
    desk.onTick(sending, () -> Ui.setText(sending, driver.words()));
    Ui.wide(new KeyPad(page, desk, driver));
    Composite wheels = Ui.wide(Ui.grid(page, 1));
    desk.onSetup(
        wheels,
        () -> {
          Ui.empty(wheels);
          Ui.label(wheels, "Hold to turn", "muted");
          int count = wheelCount(desk.session());
          ((GridLayout) wheels.getLayout()).numColumns = count + 1;
          IntStream.range(0, count).forEach(wheel -> wheelButton(wheels, desk, driver, wheel));
          Page.reflowSoon(wheels);
        });
  }

  static Supplier<String> choice(Composite row, String name, List<String> choices, int first) {
    var dropdown = new Dropdown(row, name, () -> Option.of(choices), chosen -> {});
    dropdown.show(choices.get(first));
    return dropdown.keeping()::value;
  }

  private static int wheelCount(Session session) {
    try {
      return Wheel.of(session.setup().setup(), session.plugins()).size();
    } catch (InputException e) {
      // The robot profile says what is wrong.
      return 0;
    }
  }

  private static void wheelButton(Composite row, Desk desk, Driver driver, int wheel) {
    FlatButton button =
        Ui.wide(new FlatButton(row, FlatButton.Kind.NORMAL, "", "Wheel " + (wheel + 1)));
    button.setToolTipText("It should push the robot along its arrow in the robot profile");
    var held = new AtomicBoolean();
    button.addListener(SWT.MouseDown, event -> held.set(event.button == 1));
    Runnable letGo =
        () -> {
          if (held.getAndSet(false)) {
            driver.stop();
          }
        };
    List.of(SWT.MouseUp, SWT.MouseExit, SWT.FocusOut, SWT.Dispose)
        .forEach(type -> button.addListener(type, event -> letGo.run()));
    desk.onFrame(
        button,
        () -> {
          if (!driver.isReady()) {
            letGo.run();
          } else if (held.get()) {
            driver.turnWheel(wheel);
          }
          button.setSelected(held.get());
          button.setEnabled(driver.isReady());
        });
  }
}
