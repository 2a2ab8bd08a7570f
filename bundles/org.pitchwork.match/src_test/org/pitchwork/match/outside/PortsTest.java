package org.pitchwork.match.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.util.HashSet;
import org.junit.jupiter.api.Test;
import org.pitchwork.match.Opened;

class PortsTest {
  @Test
  void matchesAtOnceGetPortsOfTheirOwn() {
    var given = new HashSet<InetSocketAddress>();
    try (var opened = new Opened()) {
      for (int match = 0; match < 5; match++) {
        Ports ports = opened.add(Ports.reserve());
        for (int i = 0; i < 10; i++) {
          given.add(ports.next());
        }
      }
    }

    assertThat(given).hasSize(50).allMatch(address -> address.getAddress().isLoopbackAddress());
  }

  @Test
  void blockWithAPortThatIsStillInUseIsPassedOver() throws IOException {
    InetSocketAddress first;
    try (Ports ports = Ports.reserve()) {
      first = ports.next();
    }
    try (var lingering = new DatagramSocket(first);
        Ports ports = Ports.reserve()) {
      assertThat(ports.next().getPort()).isNotEqualTo(lingering.getLocalPort());
      assertThatThrownBy(() -> Ports.requireFree(first, "grsim"))
          .hasMessageContaining("grsim needs this port");
    }
  }
}
