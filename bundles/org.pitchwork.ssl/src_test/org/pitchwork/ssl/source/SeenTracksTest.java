package org.pitchwork.ssl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.TrackedFrame;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.ssl.Packet;
import org.pitchwork.ssl.codec.TrackedCodec;
import org.pitchwork.ssl.net.Datagram;

class SeenTracksTest {
  private static final double FRAME = 1.0 / 60;

  private final SeenTracks decoder = new SeenTracks();
  private long number;

  @ParameterizedTest
  @CsvSource({"0, 0", "0.01, 0", "-1, 0", "0.3, 1", "1, 1", "7, 1", "NaN, 1"})
  void whatHasNoVisibilityIsLeftOutAndWhatStatesNoneIsKept(double visibility, int seen) {
    for (int i = 0; i < 20; i++) {
      TrackedFrame frame = receive(visibility).message().tracked().orElseThrow();

      assertThat(frame.robots()).hasSize(1 + seen).anyMatch(robot -> robot.id() == 5);
      assertThat(frame.ball().stream()).hasSize(seen);
    }
  }

  /** The sender gives the share of the last second in which it saw the robot. */
  @Test
  void aVisibilityThatKeepsFallingIsALossAndOneThatHoldsIsNot() {
    var seen = new ArrayList<Boolean>();
    for (int frame = -10; frame < 100; frame++) {
      int missed = Math.max(0, Math.min(frame, 30)) - Math.max(0, Math.min(frame - 60, 30));
      seen.add(receive(1 - missed / 60.0).message().frame().orElseThrow().robots().size() == 2);
    }

    assertThat(seen.subList(0, 15)).containsOnly(true);
    assertThat(seen.subList(18, 41)).containsOnly(false);
    assertThat(seen.subList(48, 110)).containsOnly(true);
  }

  @Test
  void theDatagramThatIsRecordedSaysJustWhatTheTeamGot() {
    Received<VisionPacket> whole = receive(1);
    Received<VisionPacket> cut = receive(0);

    assertThat(whole.wire()).isEqualTo(datagram(0, 1));
    assertThat(TrackedCodec.open(cut.wire()).map(it -> VisionPacket.of(it.frame())))
        .contains(cut.message());
  }

  @Test
  void anOlderRecordingsDatagramIsReadAsItWasThen() {
    assertThat(TrackedCodec.open(datagram(0, 0)).orElseThrow().frame().robots()).hasSize(2);
  }

  private Received<VisionPacket> receive(double visibility) {
    var datagram = new Datagram(number * FRAME, Optional.empty(), datagram(number++, visibility));
    return decoder.receive(datagram, new Notes()).orElseThrow();
  }

  /** The first ball and robot 3 have that visibility; another ball and robot 5 state none. */
  private static ByteBuffer datagram(long frame, double visibility) {
    return new Packet()
        .whole(1, frame)
        .precise(2, frame * FRAME)
        .nested(3, Packet.point(1, 2).as(1).real(3, visibility))
        .nested(3, Packet.point(2, 2).as(1))
        .nested(4, robot(3).real(6, visibility))
        .nested(4, robot(5))
        .as(3)
        .text(1, "autoref")
        .toBuffer();
  }

  private static Packet robot(int id) {
    return new Packet().whole(1, id).whole(2, 2).as(1).nested(2, Packet.point(id, 0)).real(3, 0);
  }
}
