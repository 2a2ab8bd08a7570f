package org.pitchwork.ssl.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.geometry.Twist;
import org.pitchwork.ssl.wire.GrsimWire;
import org.pitchwork.ssl.wire.RobotControlWire;
import org.pitchwork.testkit.FakeContext;

/** The hex strings are packets that grSim or ER-Force obeyed or sent. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SimulatorRadiosTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final HexFormat HEX = HexFormat.of();
  private static final RobotCommand DRIVE = command(Twist.of(1, 0.5, 0), Optional.empty());
  private static final RobotCommand KICK = command(Twist.of(0.2, 0, 0), Optional.of(Kick.flat(4)));
  private static final RobotCommand CHIP = command(Twist.ZERO, Optional.of(Kick.chipped(4)));

  private final DatagramSocket simulator = new DatagramSocket(0, LOOPBACK);
  private final DatagramPacket last = new DatagramPacket(new byte[2048], 2048);
  private final FakeContext context =
      new FakeContext().set(SslSimRadioFactory.ADDRESS, "127.0.0.1:" + simulator.getLocalPort());

  SimulatorRadiosTest() throws IOException {}

  @AfterEach
  void closeTheSimulator() {
    simulator.close();
  }

  @Test
  void sslSimSendsLocalVelocitiesAndAlwaysTheDribbler() throws IOException {
    try (RadioTransport radio = new SslSimRadioFactory().create(context)) {
      assertThat(HEX.formatHex(sent(radio, DRIVE)))
          .isEqualTo("0a1a" + "08001211120f0d0000803f150000003f1d00000000" + "2d00000000");
      assertThat(HEX.formatHex(sent(radio, KICK)))
          .contains("08001211120f0dcdcc4c3e15000000001d000000001d000080402500000000");
      assertThat(
              RobotControlWire.Control.parseFrom(sent(radio, CHIP)).getCommands(0).getKickAngle())
          .isEqualTo(45);
    }
  }

  @Test
  void sslSimReportsARobotOnceThoughItIsListedTwice() throws IOException {
    try (RadioTransport radio = new SslSimRadioFactory().create(context)) {
      sent(radio, DRIVE);
      reply("120408001000120408001001", last.getSocketAddress());
      assertThat(feedback(radio)).containsExactly(new RobotFeedback(0, true));
    }
  }

  @Test
  void sslSimPassesOnTheSimulatorsComplaintUntilItEnds() throws IOException {
    try (RadioTransport radio = new SslSimRadioFactory().create(context)) {
      sent(radio, DRIVE);
      reply("0a060a044f4f5053" + "120408001000", last.getSocketAddress());
      feedback(radio);
      assertThat(context.status()).isEqualTo(Status.warning("the simulator says OOPS"));
      context.advance(2);
      sent(radio, DRIVE);
      assertThat(context.status()).isEqualTo(Status.OK);
    }
  }

  @Test
  void aMissingSimulatorIsReportedAndNothingThrows() {
    try (RadioTransport radio = new SslSimRadioFactory().create(context)) {
      simulator.close();
      while (context.reports().isEmpty()) {
        radio.send(List.of(DRIVE));
      }
      assertThat(context.status().reason()).startsWith("no simulator listens at 127.0.0.1:");
    }
  }

  @Test
  void grsimSendsWhatGrsimObeyed() throws IOException {
    try (RadioTransport radio = grsim(0)) {
      String head = "0a2c09000000000000000010001a1f080015";
      assertThat(HEX.formatHex(sent(radio, DRIVE)))
          .isEqualTo(head + "000000001d00000000250000803f2d0000003f350000000038004000");
      assertThat(HEX.formatHex(sent(radio, KICK)))
          .isEqualTo(head + "000080401d0000000025cdcc4c3e2d00000000350000000038004000");
    }
  }

  @Test
  void grsimSplitsAChipAndCanSendWheelsForYellow() throws IOException {
    context.withTeam(TeamColor.YELLOW).set(GrsimRadioFactory.WHEELS, true);
    try (RadioTransport radio = grsim(0)) {
      GrsimWire.Commands team = GrsimWire.Packet.parseFrom(sent(radio, CHIP)).getCommands();
      assertThat(team.getYellow()).isTrue();
      assertThat(team.getRobots(0).getKickUp()).isCloseTo(2.828f, within(0.001f));
      assertThat(team.getRobots(0).getByWheels()).isTrue();
      assertThat(team.getRobots(0).getWheel3()).isEqualTo(3);
    }
  }

  @Test
  void grsimHoldsABallContactUntilItChanges() throws IOException {
    int port;
    try (var probe = new DatagramSocket(0, LOOPBACK)) {
      port = probe.getLocalPort();
      assertThatThrownBy(() -> grsim(probe.getLocalPort()))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("set 'status-port' to 0");
    }
    try (RadioTransport radio = grsim(port)) {
      reply("0a080800100118012000", new InetSocketAddress(LOOPBACK, port));
      assertThat(feedback(radio)).containsExactly(new RobotFeedback(0, true));
      assertThat(radio.poll()).hasSize(1);
    }
  }

  @Test
  void sslSimDropsRobotsThatCannotBeAndKeepsAComplaintPrintable() throws IOException {
    try (RadioTransport radio = new SslSimRadioFactory().create(context)) {
      sent(radio, DRIVE);
      reply("0a040a02411b" + "120408101000" + "120408001000", last.getSocketAddress());

      assertThat(feedback(radio)).containsExactly(new RobotFeedback(0, false));
      assertThat(context.status().reason()).isEqualTo("the simulator says A?");
    }
  }

  private RadioTransport grsim(int statusPort) {
    return new GrsimRadioFactory().create(context.set(GrsimRadioFactory.STATUS_PORT, statusPort));
  }

  private static RobotCommand command(Twist velocity, Optional<Kick> kick) {
    return new RobotCommand(0, velocity, WheelSpeeds.of(1.0, 2.0, 3.0, 4.0), kick, 0);
  }

  private byte[] sent(RadioTransport radio, RobotCommand command) throws IOException {
    radio.send(List.of(command));
    simulator.receive(last);
    return Arrays.copyOf(last.getData(), last.getLength());
  }

  private void reply(String hex, SocketAddress to) throws IOException {
    byte[] bytes = HEX.parseHex(hex);
    simulator.send(new DatagramPacket(bytes, bytes.length, to));
  }

  private static List<RobotFeedback> feedback(RadioTransport radio) {
    List<Received<RobotFeedback>> reports = radio.poll();
    while (reports.isEmpty()) {
      Thread.onSpinWait();
      reports = radio.poll();
    }
    return reports.stream().map(Received::message).toList();
  }
}
