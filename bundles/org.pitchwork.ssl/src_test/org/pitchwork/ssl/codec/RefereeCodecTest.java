package org.pitchwork.ssl.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.referee.MatchStage;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.TeamInfo;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.ssl.Packet;

class RefereeCodecTest {
  @Test
  void readsEveryCommand() {
    var read = new ArrayList<String>();
    for (int number = 0; number <= 17; number++) {
      RefereeCommand command = read(Packet.referee(number)).command();
      read.add(command.kind() + command.team().map(team -> " " + team).orElse(""));
    }

    assertThat(String.join(", ", read))
        .isEqualTo(
            "HALT, STOP, NORMAL_START, FORCE_START, PREPARE_KICKOFF YELLOW, PREPARE_KICKOFF BLUE,"
                + " PREPARE_PENALTY YELLOW, PREPARE_PENALTY BLUE, FREE_KICK YELLOW, FREE_KICK BLUE,"
                + " FREE_KICK YELLOW, FREE_KICK BLUE, TIMEOUT YELLOW, TIMEOUT BLUE, GOAL YELLOW,"
                + " GOAL BLUE, BALL_PLACEMENT YELLOW, BALL_PLACEMENT BLUE");
  }

  @Test
  void readsEveryStageAndALaterOneAsUnknown() {
    var read = new ArrayList<MatchStage>();
    for (int number = 0; number <= 14; number++) {
      read.add(read(Packet.referee(number, 0, Packet.team("", 0), Packet.team("", 0))).stage());
    }

    assertThat(read).containsExactly(MatchStage.values());
  }

  @Test
  void keepsAHaltThatComesWithUnknownEventsFieldsAndStages() {
    Packet halt =
        Packet.referee(77, 0, Packet.team("", 0), new Packet().whole(19, 9))
            .nested(16, new Packet().whole(40, 999))
            .whole(12, 99)
            .text(99, "news");

    RefereeMessage message = read(halt);

    assertThat(message.command()).isEqualTo(RefereeCommand.HALT);
    assertThat(message.next()).isEmpty();
  }

  @Test
  void readsSidesCardsAndTimesThatAreNegativeAndWritesThemBack() {
    Packet blue =
        Packet.team("Blau", 4)
            .whole(2, 3)
            .whole(3, 1)
            .whole(5, 2)
            .nested(4, new Packet().varint(90_000_000).varint(500_000))
            .whole(9, 7)
            .whole(13, 8);
    Packet packet =
        Packet.referee(4, 17, Packet.team("Gelb", 1), blue)
            .whole(3, 2_999_999)
            .whole(15, -250_000)
            .nested(9, Packet.point(1000, -500))
            .whole(10, 1)
            .whole(12, 9);

    RefereeMessage message = read(packet);

    assertThat(message.blue())
        .isEqualTo(new TeamInfo("Blau", 3, 4, 1, 2, List.of(90.0, 0.5), 7, OptionalInt.of(8)));
    assertThat(message.stageTimeLeft()).hasValue(-1.5);
    assertThat(message.actionTimeLeft()).hasValue(-0.25);
    assertThat(message.designatedPosition()).contains(new Vec2(1, -0.5));
    assertThat(message.positiveHalf()).contains(TeamColor.BLUE);
    assertThat(message.next())
        .contains(RefereeCommand.of(RefereeCommand.Kind.FREE_KICK, TeamColor.BLUE));
    assertThat(RefereeCodec.decode(ByteBuffer.wrap(RefereeCodec.encode(message))))
        .contains(message);
  }

  @Test
  void keepsTheTimesOfSixteenCards() {
    Packet team = Packet.team("", 0).bytes(4, new byte[1000]);

    assertThat(
            RefereeCodec.decode(Packet.referee(1, 0, team, team).toBuffer())
                .orElseThrow()
                .blue()
                .yellowCardTimes())
        .hasSize(16);
  }

  private static RefereeMessage read(Packet packet) {
    return RefereeCodec.decode(packet.toBuffer()).orElseThrow();
  }
}
