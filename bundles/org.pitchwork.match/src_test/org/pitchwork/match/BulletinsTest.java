package org.pitchwork.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.referee.Bulletin;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.ssl.codec.RefereeCodec;

class BulletinsTest {
  private static final Bulletin.Standing FRESH = new Bulletin.Standing(0, true, false, 5, 0);

  private static Call call(Call.Kind kind, TeamColor team, int robot) {
    return new Call(2, kind, Optional.of(team), OptionalInt.of(robot), new Vec2(1, -2));
  }

  private static byte[] packet(Call... events) {
    return Bulletins.RECORDED.encode(
        new Bulletin(RefereeMessage.of(2, RefereeCommand.STOP, 1), List.of(events), FRESH, FRESH));
  }

  private static String hex(Call... events) {
    return HexFormat.of().formatHex(packet(events));
  }

  /** Field 6 holds yellow, robot 3 and (1, -2) in metres; field 40 holds the type, 6. */
  @Test
  void outIsTheLeaguesEvent() {
    assertThat(hex(call(Call.Kind.OUT_OVER_TOUCH_LINE, YELLOW, 3)))
        .contains("3210" + "0801" + "1003" + "1a0a0d0000803f15000000c0" + "c00206");
  }

  /** Field 21 holds yellow's robot, then blue's. */
  @Test
  void crashOfBothIsOneDrawnEvent() {
    assertThat(hex(call(Call.Kind.CRASH, BLUE, 4), call(Call.Kind.CRASH, YELLOW, 5)))
        .containsOnlyOnce("aa0110" + "0805" + "1004")
        .containsOnlyOnce("c00215")
        .doesNotContain("c00216");
  }

  @ParameterizedTest
  @EnumSource(Call.Kind.class)
  void everyCallLeavesTheCommandReadable(Call.Kind kind) {
    assertThat(RefereeCodec.decode(ByteBuffer.wrap(packet(call(kind, BLUE, 1)))))
        .map(RefereeMessage::command)
        .contains(RefereeCommand.STOP);
  }
}
