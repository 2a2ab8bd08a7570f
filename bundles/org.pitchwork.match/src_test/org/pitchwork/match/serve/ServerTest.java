package org.pitchwork.match.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.match.serve.Client.addressOf;
import static org.pitchwork.match.serve.Client.freeAddress;
import static org.pitchwork.match.serve.Client.socket;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.Ball;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;
import org.pitchwork.match.statistics.Count;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.ssl.codec.RefereeCodec;
import org.pitchwork.ssl.codec.VisionCodec;

/** The first three packets are ones that ER-Force's simulator obeyed. */
class ServerTest {
  /** Blue 0 to (-1, 2) with heading 1, and the ball to (2, 1). */
  private static final String TELEPORT =
      "0a480a1e0d00000040150000803f1d0000000025000000002d0000000035000000001226"
          + "0a040800100215000080bf1d00000040250000803f2d0000000035000000003d000000004001";

  private static final String FORWARD_1_LEFT_HALF =
      "0a1508001211120f0d0000803f150000003f1d00000000";
  private static final String KICK_4 =
      "0a1f08001211120f0dcdcc4c3e15000000001d000000001d000080402500000000";
  private static final String GLOBAL_X_1 = "0a15080012111a0f0d0000803f15000000001d00000000";
  private static final String FORWARD_NAN = "0a1508001211120f0d0000c07f150000003f1d00000000";

  private final Match match = new Match(Division.B, SimSettings.clean(), 1);
  private final List<String> news = new ArrayList<>();
  private final DatagramSocket client = socket();
  private final DatagramSocket vision = socket();
  private final DatagramSocket referee = socket();
  private final InetSocketAddress blue = freeAddress();
  private final InetSocketAddress control = freeAddress();
  private final Endpoints endpoints =
      new Endpoints(
          Map.of(BLUE, blue),
          control,
          List.of(addressOf(vision)),
          List.of(addressOf(referee)),
          Optional.empty());
  private final Terms terms = new Terms(Terms.Start.NEVER, Set.of(), 1, 60);
  private final Server server = new Server(match, endpoints, terms, news::add);

  ServerTest() throws IOException {
    assertThat(ask(control, TELEPORT).remaining()).isZero();
  }

  @AfterEach
  void close() {
    server.close();
    List.of(client, vision, referee).forEach(DatagramSocket::close);
  }

  @Test
  void teleportsAndShowsItInVision() throws IOException {
    assertThat(match.robot(BLUE, 0).pose()).isEqualTo(Pose.of(-1, 2, 1));
    run(0.1);
    receive(vision);
    var second = VisionCodec.decode(receive(vision)).orElseThrow().frame().orElseThrow();
    assertThat(second.balls().get(0).position()).isEqualTo(new Vec2(2, 1));
    assertThat(RefereeCodec.decode(receive(referee)).orElseThrow().command())
        .isEqualTo(RefereeCommand.HALT);
  }

  @Test
  void drivesInTheRobotsFrameAndAnswersWithItsSensor() throws IOException {
    assertThat(server.hasHeardAllTeams()).isFalse();
    assertThat(HexFormat.of().formatHex(drive(FORWARD_1_LEFT_HALF).array()))
        .startsWith("120408001000");
    Vec2 local = match.robot(BLUE, 0).velocity().toBody(Pose.of(0, 0, 1).heading()).linear();
    assertThat(local.distanceTo(new Vec2(1, 0.5))).isLessThan(1e-6);
    assertThat(news).containsExactly("blue has connected");
  }

  @Test
  void drivesInTheFieldsFrame() throws IOException {
    drive(GLOBAL_X_1);
    assertThat(match.robot(BLUE, 0).velocity().linear().distanceTo(new Vec2(1, 0)))
        .isLessThan(1e-6);
  }

  @Test
  void kicks() throws IOException {
    match.simulator().place(Ball.restingAt(Pose.of(-1, 2, 1).toField(new Vec2(0.098, 0))));
    ask(blue, KICK_4);
    assertThat(match.ball().speed()).isCloseTo(4, within(0.05));
  }

  @Test
  void answersNonsenseWithAnErrorAndStopsTheRobot() throws IOException {
    drive(FORWARD_1_LEFT_HALF);
    assertThat(text(drive(FORWARD_NAN))).contains("BAD_VALUE");
    assertThat(match.robot(BLUE, 0).velocity().linear().length()).isLessThan(1e-6);
    assertThat(text(ask(blue, "ffff"))).contains("UNREADABLE");
    assertThat(text(ask(control, "0a0812060a0408631002"))).contains("BAD_ROBOT");
  }

  @Test
  void safeTeleportMovesARobotOutOfTheWay() throws IOException {
    // The ball to (-1, 2), where blue 0 stands.
    assertThat(ask(control, "0a0e0a0c0d000080bf15000000403801").remaining()).isZero();
    run(0.2);

    assertThat(match.ball().position()).isEqualTo(new Vec2(-1, 2));
    assertThat(match.robot(BLUE, 0).position().distanceTo(new Vec2(-1, 2))).isGreaterThan(0.12);
  }

  @Test
  void forceDrawsTheBallUntilItIsLetGo() throws IOException {
    ask(control, "0a0e0a0c0d00000000150000803f4801");
    run(0.25);
    assertThat(match.ball().position().x()).isBetween(1.4, 1.6);

    // Letting go is no teleport, so the ball rolls on.
    ask(control, "0a040a024800");
    assertThat(match.ball().speed()).isGreaterThan(1.9);
    run(2);
    assertThat(match.ball().position().x()).isLessThan(-1);
  }

  @Test
  void forceHoldsARobotAgainstItsCommands() throws IOException {
    ask(control, "0a1412120a040800100215000000001d000000404801");
    run(2);
    drive(FORWARD_1_LEFT_HALF);
    assertThat(match.robot(BLUE, 0).position().distanceTo(new Vec2(0, 2))).isLessThan(0.01);

    ask(control, "0a0a12080a04080010024800");
    drive(FORWARD_1_LEFT_HALF);
    assertThat(match.robot(BLUE, 0).position().distanceTo(new Vec2(0, 2))).isGreaterThan(0.3);
  }

  @Test
  void warnsOnceOfADribblerThatHardlyTurns() throws IOException {
    for (int i = 0; i < 70; i++) {
      ask(blue, "0a0708002d0000a040");
    }

    assertThat(news)
        .filteredOn(line -> line.startsWith("warning"))
        .singleElement()
        .asString()
        .contains("5 rpm at most", "--sim blue-dribbler-speed=5");
  }

  @Test
  void takesOnlyASaneSimulationSpeed() throws IOException {
    assertThat(ask(control, "0a051d0000803e").remaining()).isZero();
    assertThat(text(ask(control, "0a051d00000000"))).contains("simulation_speed must be from");
  }

  @Test
  void claimsNothingAboutTheInsideOfAnOutsideTeam() {
    assertThat(match.statistics().counts(BLUE))
        .containsKey(Count.FOULS)
        .doesNotContainKeys(Count.ROLE_FLICKERS, Count.SAFETY_STOPS);
  }

  @Test
  void namesABusyPort() {
    assertThatThrownBy(() -> new Server(match, endpoints, terms, news::add))
        .hasMessageContaining(control.getPort() + ": the port is in use");
  }

  private ByteBuffer drive(String hex) throws IOException {
    for (int i = 0; i < 5; i++) {
      ask(blue, hex);
      run(0.1);
    }
    return ask(blue, hex);
  }

  private ByteBuffer ask(SocketAddress port, String hex) throws IOException {
    byte[] bytes = HexFormat.of().parseHex(hex);
    client.send(new DatagramPacket(bytes, bytes.length, port));
    client.setSoTimeout(50);
    for (int tries = 1; ; tries++) {
      server.tick();
      try {
        return receive(client);
      } catch (SocketTimeoutException e) {
        assertThat(tries).as("ticks without a reply").isLessThan(100);
      }
    }
  }

  private void run(double seconds) throws IOException {
    for (int i = 0; i * Server.TICK < seconds; i++) {
      server.tick();
    }
  }

  private static String text(ByteBuffer reply) {
    return StandardCharsets.ISO_8859_1.decode(reply).toString();
  }

  private static ByteBuffer receive(DatagramSocket socket) throws IOException {
    var packet = new DatagramPacket(new byte[8192], 8192);
    socket.receive(packet);
    return ByteBuffer.wrap(packet.getData(), 0, packet.getLength());
  }
}
