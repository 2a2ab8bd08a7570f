package org.pitchwork.match.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.sim.Simulator;
import org.pitchwork.ssl.codec.VisionCodec;

class LockStepTest {
  private static final String FORWARD = "0a1508001211120f0d0000803f15000000001d00000000";
  private static final String STEP_HALF_A_SECOND = "0d0000003f";
  private static final String STEP_A_QUARTER = "0d0000803e";
  private static final String STEP_NAN = "0d0000c07f";

  private static Client client(double patience) throws IOException {
    var client =
        new Client(
            new Terms(
                Terms.Start.WHEN_HEARD, Set.of(BLUE, YELLOW), Double.POSITIVE_INFINITY, patience));
    client.settle();
    return client;
  }

  @Test
  void goesOnByOneFrameWhenBothHaveAnswered() throws IOException {
    try (Client client = client(600)) {
      double start = client.match.time();
      client.send(client.blue, FORWARD);
      client.send(client.blue, FORWARD);
      client.settle();
      assertThat(client.match.time()).isEqualTo(start);

      // A team without robots answers with an empty packet.
      client.send(client.yellow, "");
      client.stepUntil(() -> client.match.time() > start);
      client.settle();

      assertThat(client.match.time() - start).isCloseTo(Simulator.FRAME, within(1e-9));
      assertThat(client.match.referee().isAutomatic()).isTrue();
    }
  }

  @Test
  void repeatsTheFirstInstantForATeamThatStartsLate() throws IOException {
    try (Client client = client(0.01)) {
      client.server.step();
      client.server.step();

      var frames = new ArrayList<VisionPacket>();
      for (int i = 0; i < 4; i++) {
        var packet = new DatagramPacket(new byte[8192], 8192);
        client.vision.receive(packet);
        frames.add(
            VisionCodec.decode(ByteBuffer.wrap(packet.getData(), 0, packet.getLength()))
                .orElseThrow());
      }
      assertThat(frames.subList(2, 4)).isEqualTo(frames.subList(0, 2));
      assertThat(frames.get(2).geometry()).isPresent();
      assertThat(client.server.abandoned()).isEmpty();
    }
  }

  @Test
  void namesTheTeamThatHangs() throws IOException {
    try (Client client = client(0.2)) {
      client.match.referee().setName(YELLOW, "Rivals");
      client.send(client.yellow, "");
      client.send(client.blue, "");
      client.settle();

      for (int i = 0; i < 100 && !client.server.isOverBy(100); i++) {
        client.send(client.blue, "");
        client.server.step();
        LockSupport.parkNanos(10_000_000);
      }

      assertThat(client.server.abandoned()).contains("yellow (Rivals) has not answered for 0.2 s");
    }
  }

  @Test
  void synchronousTeamsStepByWhatEachAsksFor() throws IOException {
    try (Client client = client(600)) {
      double start = client.match.time();
      double x = client.match.robot(BLUE, 0).position().x();
      Socket blue = client.connect(client.blue);
      Socket yellow = client.connect(client.yellow);
      Client.write(blue, STEP_HALF_A_SECOND + "1a17" + FORWARD);
      Client.write(yellow, STEP_A_QUARTER);

      client.read(yellow);
      client.settle();
      assertThat(client.match.time() - start).isCloseTo(0.25, within(1e-9));
      assertThat(blue.getInputStream().available()).isZero();

      Client.write(yellow, STEP_A_QUARTER);
      assertThat(client.read(blue).length()).as("two cameras' frames").isGreaterThan(300);
      assertThat(client.match.time() - start).isCloseTo(0.5, within(1e-9));
      // One command lasts for the whole step, though robots stop after 0.2 s without any.
      assertThat(client.match.robot(BLUE, 0).position().x() - x).isBetween(0.4, 0.5);
    }
  }

  @Test
  void badSynchronousRequestIsAnsweredAtOnceAndAnOverlongOneHungUpOn() throws IOException {
    try (Client client = client(600)) {
      Socket blue = client.connect(client.blue);
      Client.write(blue, STEP_NAN);
      Client.write(blue, "ffff");
      assertThat(client.read(blue)).contains("sim_step must be from 0 to 10 seconds");
      assertThat(client.read(blue)).contains("UNREADABLE");

      blue.getOutputStream().write(new byte[] {-1, -1, -1, 0x7f});
      client.stepUntil(() -> client.news.contains("blue has hung up"));
      assertThat(blue.getInputStream().read()).isNegative();
    }
  }
}
