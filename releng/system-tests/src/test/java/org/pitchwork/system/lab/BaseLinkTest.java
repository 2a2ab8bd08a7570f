package org.pitchwork.system.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.api.vision.GoalOrder;
import org.pitchwork.base.protocol.Datagram;
import org.pitchwork.base.protocol.TextSocket;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.lab.LabSetup;
import org.pitchwork.lab.Room;
import org.pitchwork.lab.ScenarioFile;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.system.Await;
import org.pitchwork.system.Stack;
import org.pitchwork.system.platform.Commands;

/** A simulated base behind real sockets on loopback. */
class BaseLinkTest {
  private static final InetSocketAddress ANY_PORT = new InetSocketAddress("127.0.0.1", 0);

  private final Room room =
      new Room(ScenarioFile.read(TextFile.of("room", "start = [0, 0, 0]")), 1);
  private final TextSocket base = TextSocket.listen(ANY_PORT);
  private final TextSocket operator = TextSocket.listen(ANY_PORT);
  private final InetSocketAddress inbox;
  private final TeamLoop team;

  BaseLinkTest() {
    inbox = new InetSocketAddress("127.0.0.1", freePort());
    Plugins plugins = Stack.plugins();
    Setup setup =
        Setup.parse(LabSetup.guided(), plugins)
            .withLink(Slot.VISION, "base://127.0.0.1:" + inbox.getPort(), plugins)
            .withLink(Slot.RADIO, "base://127.0.0.1:" + base.port(), plugins);
    team = TeamLoop.builder(setup, plugins).clock(room::time).build();
  }

  @AfterEach
  void close() {
    team.close();
    base.close();
    operator.close();
  }

  private void run(int cycles) throws IOException {
    for (int i = 0; i < cycles; i++) {
      base.send(room.report(), inbox);
      team.cycle();
      base.drain().forEach(letter -> room.obey(letter.text()));
      room.advance(0.2);
    }
  }

  @Test
  void aServedScenariosGoalsWaitForARun(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(folder.resolve("room.toml"), "start = [0, 0, 0]\ngoals = [[1, 2, 0]]");
    var serving =
        new Thread(
            () ->
                Commands.run(
                    "base",
                    "serve",
                    file,
                    "--to",
                    "127.0.0.1:" + operator.port(),
                    "--listen",
                    "127.0.0.1:" + freePort()));
    serving.start();
    try {
      TextSocket.Letter first = next("pose");
      assertThat(first.text()).doesNotContain("then");

      operator.send(new Datagram().add("count", 1), first.sender());
      next("then 1 2 0");
    } finally {
      serving.interrupt();
      serving.join();
    }
  }

  private TextSocket.Letter next(String text) {
    var found = new ArrayList<TextSocket.Letter>();
    Await.until(
        () ->
            found.addAll(
                operator.drain().stream().filter(it -> it.text().contains(text)).toList()));
    return found.get(0);
  }

  private static int freePort() {
    try (TextSocket probe = TextSocket.listen(ANY_PORT)) {
      return probe.port();
    }
  }

  @Test
  void aFloodIsReadInPortions() throws IOException {
    var address = new InetSocketAddress("127.0.0.1", base.port());
    for (int i = 0; i < 300; i++) {
      operator.send(new Datagram(), address);
    }

    assertThat(base.drain()).hasSize(256);
    assertThat(base.drain()).hasSize(44);
  }

  @Test
  void aGoalIsConfirmedAndDrivenToOnlyOnceArmed() throws IOException {
    run(2);
    operator.send(new Datagram().add("goal", 0.5, -0.3, 1), inbox);
    operator.send(new Datagram().add("nonsense"), inbox);
    run(5);
    assertThat(operator.drain()).singleElement().matches(letter -> letter.text().endsWith("ok\n"));
    assertThat(room.pose().position()).isEqualTo(Vec2.ZERO);

    team.interlock().arm();
    run(40);
    assertThat(room.pose().position().distanceTo(new Vec2(0.5, -0.3))).isLessThan(0.01);
  }

  @Test
  void aGoalThatIsCancelledWhileDisarmedIsNotTakenUpAgain() throws IOException {
    team.interlock().arm();
    run(2);
    team.order(new GoalOrder(List.of(Pose.of(3, 0, 0)), false));
    run(5);
    team.interlock().disarm();
    team.order(GoalOrder.CANCEL);
    run(3);
    Pose stopped = room.pose();
    team.interlock().arm();
    run(5);
    assertThat(stopped.position().x()).isPositive();
    assertThat(room.pose()).isEqualTo(stopped);
  }
}
