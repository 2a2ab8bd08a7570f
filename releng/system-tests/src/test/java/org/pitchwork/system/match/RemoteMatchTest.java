package org.pitchwork.system.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Opened;
import org.pitchwork.match.net.Switchboard;
import org.pitchwork.match.serve.SimulatorHands;
import org.pitchwork.match.watch.RemoteMatch;
import org.pitchwork.match.watch.Venue;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.server.SimulatorControlService;
import org.pitchwork.system.Stack;

/** The referee on a ground that it reaches only by UDP. The test turns that ground's clock. */
class RemoteMatchTest {
  /** Only ends a hang; nothing is judged by it. */
  private static final int MOST_POLLS = 20_000;

  private final Opened opened = new Opened();
  private final List<String> news = new ArrayList<>();
  private final Switchboard board = opened.add(new Switchboard(news::add));
  private final InetSocketAddress vision = freeAddress();
  private final InetSocketAddress control = freeAddress();
  private final Settings settings =
      Settings.defaults().with(SimSettings.HALF, 3).with(SimSettings.PLACEMENT, "referee");
  private final RemoteMatch match =
      opened.add(
          new RemoteMatch(
              new Venue(vision, control, Map.of(), List.of(), List.of(), Optional.empty()),
              new RemoteMatch.Fixed(Division.B, settings, 0, 600),
              Stack.plugins(),
              news::add));
  private Simulator ground = new Simulator(Division.B, Settings.defaults(), 3);
  private VisionSource cameras = ground.openVision();
  private double firstPicture = Double.NaN;

  RemoteMatchTest() throws IOException {
    // As ER-Force's simulator starts: eleven a side, in a row by the touch line.
    for (int id = 0; id < 11; id++) {
      ground.place(new Robot(BLUE, id, Pose.of(4.3 - 0.3 * id, -2.8, 0), Twist.ZERO));
      ground.place(new Robot(YELLOW, id, Pose.of(0.3 * id - 4.3, -2.8, 0), Twist.ZERO));
    }
  }

  @AfterEach
  void close() {
    opened.close();
  }

  @Test
  void wholeMatchWithAGoalAndAChangeOfEnds() {
    var hands = new SimulatorHands(ground, (team, commands) -> {}, speed -> {}, news::add);
    board.answer(control, new SimulatorControlService(hands)::answer);

    playUntil(15, () -> match.referee().phase() == GameState.Phase.KICKOFF);
    assertThat(ground.truth().robots())
        .hasSize(12)
        .allMatch(robot -> robot.position().x() < 0 == (robot.team() == BLUE));

    ground.place(ground.truth().ball().kicked(new Vec2(6, 0.5), 0));
    ground.remove(YELLOW, 1);
    ground.remove(YELLOW, 4);
    playUntil(80, match.referee()::isMatchOver);

    assertThat(match.referee().calls())
        .singleElement()
        .matches(call -> call.is(Call.Kind.GOAL, BLUE));
    assertThat(ground.truth().ball().position()).isEqualTo(Vec2.ZERO);
    assertThat(ground.truth().robots(BLUE)).hasSize(6).allMatch(robot -> robot.position().x() > 0);
    assertThat(news).isEmpty();
  }

  @Test
  void groundThatTakesNoTeleportsEndsTheMatch() {
    playUntil(5, () -> match.abandoned().isPresent());

    assertThat(match.abandoned().orElseThrow()).contains("does not obey teleports");
    assertThat(news).anyMatch(line -> line.contains("no simulator takes teleports"));
  }

  @Test
  void groundOfTheOtherDivisionEndsTheMatch() {
    ground = new Simulator(Division.A, Settings.defaults(), 3);
    cameras = ground.openVision();

    playUntil(1, () -> match.abandoned().isPresent());

    assertThat(match.abandoned().orElseThrow()).contains("add --division A");
  }

  private void playUntil(double latest, BooleanSupplier done) {
    while (!done.getAsBoolean()) {
      assertThat(ground.clock().now()).as("calls: %s", match.referee().calls()).isLessThan(latest);
      board.serve(0);
      ground.advance(2 * Simulator.FRAME);
      double newest = 0;
      for (Received<VisionPacket> got : cameras.poll()) {
        board.send(VisionCodec.encode(got.message()), List.of(vision));
        double captured = got.message().frame().orElseThrow().capturedAt();
        firstPicture = Double.isNaN(firstPicture) ? captured : firstPicture;
        newest = captured - firstPicture;
      }
      for (int polls = 0; match.time() < newest - 1e-6; polls++) {
        assertThat(polls).isLessThan(MOST_POLLS);
        match.step();
      }
    }
  }

  private static InetSocketAddress freeAddress() throws IOException {
    try (var probe = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      return (InetSocketAddress) probe.getLocalSocketAddress();
    }
  }
}
