package org.pitchwork.ssl.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.core.input.InputException;
import org.pitchwork.ssl.Packet;
import org.pitchwork.testkit.FakeContext;

/** Runs {@link #main} in a network namespace of its own, so that no packet leaves the test. */
class MulticastTest {
  private static final String GROUP = "224.5.23.2";

  /** A laptop whose multicast route is the Wi-Fi, with vision at the far end of its cable. */
  private static final String LAPTOP =
      """
      set -e
      PATH=$PATH:/usr/sbin:/sbin
      net=1
      for link in wifi cable; do
        ip link add name $link type veth peer name far-$link
        ip address add 10.0.$net.1/24 dev $link
        ip address add 10.0.$net.2/24 dev far-$link
        ip link set dev $link up
        ip link set dev far-$link up
        net=2
      done
      ip link set dev lo up
      ip route add 224.0.0.0/4 dev wifi
      # Both ends of the cable are in this namespace, and the kernel drops packets from itself.
      for conf in /proc/sys/net/ipv4/conf/*; do
        echo 1 > $conf/accept_local
        echo 0 > $conf/rp_filter
      done
      exec "$@"
      """;

  @Test
  void hearsVisionOnACableThatIsNotTheRouteAndOnlyOnANamedInterface() throws Exception {
    assertThat(new ProcessBuilder("unshare", "-rn", "true").start().waitFor())
        .withFailMessage(
            "This test needs user namespaces. Allow them with 'sudo sysctl"
                + " kernel.apparmor_restrict_unprivileged_userns=0' on Ubuntu, 'sudo sysctl"
                + " kernel.unprivileged_userns_clone=1' on Debian, or '--security-opt"
                + " seccomp=unconfined' in Docker.")
        .isZero();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    String main = MulticastTest.class.getName();
    Process laptop =
        new ProcessBuilder("unshare", "-rn", "sh", "-c", LAPTOP, "sh", java, "-cp", classes, main)
            .redirectErrorStream(true)
            .start();

    assertThat(new String(laptop.getInputStream().readAllBytes(), UTF_8).lines())
        .endsWith(
            "everywhere: frame 1",
            "by name: frame 1",
            "by address: frame 1",
            "on the Wi-Fi: frame 2",
            "no network interface 'cabel' has an address; did you mean 'cable'?");
  }

  public static void main(String[] arguments) throws IOException {
    // Without the namespace there is no such interface, and nothing is joined or sent.
    assertThat(NetworkInterface.getByName("far-cable")).isNotNull();
    VisionSource everywhere = listen("");
    VisionSource byName = listen("cable");
    VisionSource byAddress = listen("10.0.2.1");
    VisionSource wifi = listen("wifi");
    send("far-cable", 1);
    show("everywhere", everywhere);
    show("by name", byName);
    show("by address", byAddress);
    send("far-wifi", 2);
    show("on the Wi-Fi", wifi);
    try {
      listen("cabel");
    } catch (InputException e) {
      System.out.println(e.getMessage());
    }
  }

  private static VisionSource listen(String link) {
    return new UdpVisionFactory()
        .create(
            new FakeContext()
                .set(UdpVisionFactory.UDP.address(), GROUP)
                .set(UdpSettings.INTERFACE, link));
  }

  private static void send(String link, int frame) throws IOException {
    try (DatagramChannel channel = DatagramChannel.open(StandardProtocolFamily.INET)) {
      channel.setOption(StandardSocketOptions.IP_MULTICAST_IF, NetworkInterface.getByName(link));
      channel.setOption(StandardSocketOptions.IP_MULTICAST_LOOP, false);
      channel.send(Packet.frame(frame, 0).as(1).toBuffer(), new InetSocketAddress(GROUP, 10006));
    }
  }

  private static void show(String name, VisionSource source) {
    long first = Loopback.take(source, 1).get(0).frame().orElseThrow().number();
    System.out.println(name + ": frame " + first);
  }
}
