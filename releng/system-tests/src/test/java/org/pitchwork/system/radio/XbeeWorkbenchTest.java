package org.pitchwork.system.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.screen.Screen;
import org.pitchwork.screen.Sight;
import org.pitchwork.screen.Window;
import org.pitchwork.system.Await;
import org.pitchwork.system.workbench.Desktop;

/** The real workbench, an emulated XBee on a pseudo-terminal, and the C decoder in the robots. */
class XbeeWorkbenchTest {
  @TempDir Path home;
  private RobotsOnAField robots;

  @Test
  void anXbeeIsSetUpAndARobotIsDrivenUntilAKeyComesUpTheFocusGoesOrEscIsPressed() throws Exception {
    Path port = home.resolve("ttyXBEE");
    try (var field = new RobotsOnAField(home);
        var xbee = new XbeeEmulator(port, field);
        var desktop = new Desktop(home)) {
      robots = field;
      Files.writeString(
          home.resolve("setup.toml"),
          "[vision]\naddress = '" + field.visionAddress() + "'\n[referee]\nuse = 'fixed'\n");
      try (Window window = desktop.start()) {
        connect(window, port);
        assertThat(xbee.channel()).isEqualTo(15);
        drive(window, desktop.screen());
        stopWithEscape(window, desktop.screen());
        String loopback =
            NetworkInterface.getByInetAddress(InetAddress.getLoopbackAddress()).getName();
        window.click("Vision and referee", "Find vision interface", loopback);
        window.read("vision interface", "^" + loopback + "$");
        window.click("Go live");
        window.read("Connection", "'interface' is for multicast");
        window.click("vision interface");
        desktop.screen().key("ctrl+a", "BackSpace", "Return");
        window.read("Vision: Camera 0", "\\d Hz");
        window.read("Robot 2", "seen");
        window.read("Arm", "^Arm$");
        desktop.quit(window);
      }
    }
  }

  private void connect(Window window, Path port) {
    window.click("Hardware", "radio plugin", "xbee");
    window.click("Find radio port");
    // No machine lists a pseudo-terminal, and none of its own ports may be opened here.
    window.find(
        "a port, or that there is none", sight -> sight.name().matches("/dev/.*|None found.*"));
    window.click("Hardware");
    window.miss("Choices");
    window.enter("radio port", home.resolve("ttyWRONG").toString());
    window.click("Connect bench");
    window.read("Connection", "ttyWRONG is not there");
    window.enter("radio channel", "15");
    window.enter("radio addresses", "2=5002, 5=5005");
    window.enter("radio port", port.toString());
    window.read("Robot 2", "\\d V");
    window.read("Link: Channel", "15");
    window.click("Robot to drive");
    window.click(
        window.find(
            "the robot",
            sight -> sight.type().equals("FlatButton") && sight.name().equals("Robot 2")));
    window.read("Key pad", "^Arm the robots");
    assertThat(robots.accepted()).isNotEmpty().allMatch(RobotsOnAField::isStop);
  }

  private void drive(Window window, Screen screen) {
    window.click("Arm");
    hold(window, screen, "w");
    assertThat(robots.accepted())
        .filteredOn(command -> !RobotsOnAField.isStop(command))
        .allMatch(command -> command.subList(1, 4).equals(List.of(300, 0, 0)));
    screen.input("keyup", "w");
    awaitStanding();

    hold(window, screen, "d");
    screen.key("ctrl");
    awaitStanding();
    screen.input("keyup", "d");

    hold(window, screen, "a");
    window.click("Robot 2");
    window.read("Key pad", "^Click here");
    awaitStanding();
    screen.input("keyup", "a");

    Sight wheel = window.find("Wheel 1");
    screen.input("mousemove", wheel.centreX(), wheel.centreY(), "mousedown", 1);
    awaitMoving();
    screen.input("mouseup", 1);
    awaitStanding();
  }

  private void stopWithEscape(Window window, Screen screen) {
    hold(window, screen, "s");
    screen.key("Escape");
    window.read("Emergency stop", "STOPPED");
    awaitStanding();
    int stoppedAt = robots.accepted().size();
    window.click("Release", "Arm", "Key pad");
    window.read("Key pad", "^Hold keys");
    awaitStanding();
    assertThat(robots.accepted().stream().skip(stoppedAt)).allMatch(RobotsOnAField::isStop);
    screen.input("keyup", "s");
  }

  private void hold(Window window, Screen screen, String key) {
    window.click("Key pad");
    window.read("Key pad", "^Hold keys");
    screen.input("keydown", key);
    awaitMoving();
  }

  private void awaitMoving() {
    int before = robots.accepted().size();
    Await.until(() -> !robots.accepted().stream().skip(before).allMatch(RobotsOnAField::isStop));
  }

  /** Waits for a row of new commands that are all stops. */
  private void awaitStanding() {
    int row = 4;
    int before = robots.accepted().size();
    Await.until(
        () -> {
          List<List<Integer>> all = robots.accepted();
          return all.size() >= before + row
              && all.stream().skip(all.size() - row).allMatch(RobotsOnAField::isStop);
        });
  }
}
