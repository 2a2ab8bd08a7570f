package org.pitchwork.ssl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.ssl.Packet;
import org.pitchwork.ssl.net.Datagram;
import org.pitchwork.testkit.FakeContext;

class RefereeStreamTest {
  private static final int HALT = 0;
  private static final int FORCE_START = 3;

  private final Decoder<RefereeMessage> decoder = Decoders.referee();
  private final Notes notes = new Notes();

  @Test
  void anUnknownCommandHaltsAndWarns() {
    assertThat(hear(0, 1, Packet.referee(99))).contains(RefereeCommand.HALT);
    assertThat(notes.warning(1)).contains("the referee's command 99 is unknown and taken as HALT");
  }

  @Test
  void keepsToOneOfTwoControllersAndSwitchesOnceWhenItFallsSilent() {
    var heard = new ArrayList<RefereeCommand>();
    for (int step = 0; step < 80; step++) {
      if (step < 40) {
        hear(step * 0.025, 1, Packet.referee(HALT)).ifPresent(heard::add);
      }
      hear(step * 0.025 + 0.01, 2, Packet.referee(FORCE_START)).ifPresent(heard::add);
    }

    assertThat(heard.subList(0, 40)).containsOnly(RefereeCommand.HALT);
    assertThat(heard.subList(40, heard.size()))
        .containsOnly(RefereeCommand.FORCE_START)
        .hasSize(21);
    assertThat(notes.warning(2).orElseThrow()).contains("two game controllers are sending");
    assertThat(notes.warning(10)).isEmpty();
  }

  @Test
  void tellsControllersApartByNameAndNotByLink() {
    assertThat(hear(0, 1, Packet.referee(HALT).text(18, "a"))).isPresent();
    assertThat(hear(0.01, 2, Packet.referee(HALT).text(18, "a"))).isPresent();
    assertThat(hear(0.02, 1, Packet.referee(HALT).text(18, "b\033[2J"))).isEmpty();
    assertThat(notes.warning(1).orElseThrow()).contains("following 'a' at ", "not 'b?[2J' at ");
  }

  @Test
  void theFixedRefereeRepeatsItsCommandAndHaltsByDefault() {
    var context = new FakeContext();
    RefereeSource idle = new FixedRefereeFactory().create(context);
    context.set(FixedRefereeFactory.COMMAND, "force-start").set(FixedRefereeFactory.KEEPER, 5);
    RefereeSource playing = new FixedRefereeFactory().create(context);

    assertThat(Loopback.take(idle, 2)).allMatch(it -> it.command().equals(RefereeCommand.HALT));
    assertThat(Loopback.take(playing, 2))
        .allMatch(it -> it.command().equals(RefereeCommand.FORCE_START))
        .allMatch(it -> it.team(TeamColor.BLUE).keeper() == 5);
  }

  private Optional<RefereeCommand> hear(double time, int fromPort, Packet packet) {
    var sender = new InetSocketAddress(InetAddress.getLoopbackAddress(), fromPort);
    return decoder
        .decode(new Datagram(time, Optional.of(sender), packet.toBuffer()), notes)
        .map(RefereeMessage::command);
  }
}
