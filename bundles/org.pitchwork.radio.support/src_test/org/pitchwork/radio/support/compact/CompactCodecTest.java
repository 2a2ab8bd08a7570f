package org.pitchwork.radio.support.compact;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.geometry.Twist;

/** The bytes here are the examples of docs/robot-protocol.md. */
class CompactCodecTest {
  private static final byte[] TELEMETRY_BYTES = HexFormat.of().parseHex("1307313B60507C89");
  private static final RobotCommand CHIP =
      new RobotCommand(
          3,
          Twist.of(1, -0.5, 2),
          WheelSpeeds.of(100.0, -100.0, 0.5, 0.0),
          Optional.of(Kick.chipped(4)),
          1);

  @Test
  void theCrcIsGenibus() {
    assertThat(CompactCodec.crc("123456789".getBytes(US_ASCII), 9)).isEqualTo(0xD64E);
  }

  @Test
  void writesTheDocumentedBytes() {
    assertThat(new VelocityCodec().encode(List.of(CHIP), 256 + 7))
        .asHexString()
        .isEqualTo("11073FA803E8FE0C07D0705F");
    assertThat(new WheelCodec().encode(List.of(CHIP), 7))
        .asHexString()
        .isEqualTo("12073FA80640F9C000080000B7FA");
  }

  @Test
  void aMotionBeyondTheRangeKeepsItsDirection() {
    var fast =
        new RobotCommand(0, Twist.ZERO, WheelSpeeds.of(-8000.0, 2000.0, 0.0), Optional.empty(), 0);
    ByteBuffer bytes = ByteBuffer.wrap(new WheelCodec().encode(List.of(fast), 0));
    assertThat(List.of(bytes.getShort(4), bytes.getShort(6), bytes.getShort(10)))
        .containsExactly((short) -32_767, (short) 8192, (short) 0);
  }

  @Test
  void readsTelemetryAndRefusesItWithAnyBitWrong() {
    assertThat(new VelocityCodec().decode(TELEMETRY_BYTES))
        .containsExactly(
            new RobotFeedback(
                3, true, OptionalDouble.of(15.2), OptionalDouble.of(0.8), OptionalDouble.empty()));
    for (int bit = 0; bit < 64; bit++) {
      byte[] damaged = TELEMETRY_BYTES.clone();
      damaged[bit / 8] ^= (byte) (1 << bit % 8);
      assertThat(new VelocityCodec().decode(damaged)).isEmpty();
    }
  }
}
