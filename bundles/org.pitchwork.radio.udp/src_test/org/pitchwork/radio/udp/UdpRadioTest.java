package org.pitchwork.radio.udp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.testkit.FakeContext;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UdpRadioTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private final FakeContext context = new FakeContext();

  @Test
  void aRobotWithAnAddressGetsItsOwnMessageAndIsHeard() throws Exception {
    try (var shared = new DatagramSocket(0, LOOPBACK);
        var three = new DatagramSocket(0, LOOPBACK)) {
      context.set(UdpRadioFactory.ADDRESS, ":" + shared.getLocalPort());
      context.set(UdpRadioFactory.ADDRESSES, List.of("3=127.0.0.1:" + three.getLocalPort()));
      try (RadioTransport radio = new UdpRadioFactory().create(context)) {
        radio.send(List.of(RobotCommand.stop(1), RobotCommand.stop(2), RobotCommand.stop(3)));
        assertThat(receive(shared).getLength()).isEqualTo(4 + 2 * 8);
        DatagramPacket own = receive(three);
        assertThat(own.getLength()).isEqualTo(4 + 8);
        assertThat(own.getData()[2] >> 4).isEqualTo(3);

        byte[] telemetry = HexFormat.of().parseHex("1307313B60507C89");
        three.send(new DatagramPacket(telemetry, telemetry.length, own.getSocketAddress()));
        List<Received<RobotFeedback>> reports = radio.poll();
        while (reports.isEmpty()) {
          Thread.sleep(1);
          reports = radio.poll();
        }
        assertThat(reports.get(0).message().battery()).hasValue(15.2);
      }
    }
  }

  @Test
  void aBusyPortIsRefusedAndAClosedRadioFreesItsOwn() throws IOException {
    int port;
    try (var other = new DatagramSocket(0, LOOPBACK)) {
      port = other.getLocalPort();
      context.set(UdpRadioFactory.LOCAL_PORT, port).set(UdpRadioFactory.ADDRESS, ":" + port);
      assertThatThrownBy(() -> new UdpRadioFactory().create(context))
          .hasMessageContaining("change 'local-port'");
    }
    new UdpRadioFactory().create(context).close();
    try (var again = new DatagramSocket(port, LOOPBACK)) {
      assertThat(again.isBound()).isTrue();
    }
  }

  @Test
  void noDatagramIsLongerThanEveryNetworkCarriesWhole() throws IOException {
    try (var robots = new DatagramSocket(0, LOOPBACK);
        RadioTransport radio =
            new UdpRadioFactory()
                .create(context.set(UdpRadioFactory.ADDRESS, ":" + robots.getLocalPort()))) {
      radio.send(Collections.nCopies(64, RobotCommand.stop(1)));

      assertThat(receive(robots).getLength()).isEqualTo(508);
      assertThat(receive(robots).getLength()).isEqualTo(4 + 8);
    }
  }

  private static DatagramPacket receive(DatagramSocket socket) throws IOException {
    var packet = new DatagramPacket(new byte[512], 512);
    socket.receive(packet);
    return packet;
  }
}
