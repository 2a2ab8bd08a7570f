package org.pitchwork.system.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.geometry.Twist;
import org.pitchwork.radio.serial.SerialRadioFactory;
import org.pitchwork.radio.support.compact.VelocityCodec;
import org.pitchwork.radio.support.compact.WheelCodec;
import org.pitchwork.serial.support.SerialLine;
import org.pitchwork.system.Await;
import org.pitchwork.system.radio.Firmware.Result;
import org.pitchwork.testkit.FakeContext;

/** Feeds the C decoder with what the Java codecs write. Each test has robots of its own. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FirmwareTest {
  private static final RobotCodec VELOCITY = new VelocityCodec();
  private static final List<Integer> STOPPED = Collections.nCopies(9, 0);
  private static final List<Integer> DRIVING = List.of(1, 1000, -500, 2000, 0, 40, 1, 1, 7);

  @TempDir static Path folder;
  private static Firmware firmware;

  @BeforeAll
  static void compile() throws IOException, InterruptedException {
    firmware = new Firmware(folder);
  }

  @AfterAll
  static void end() {
    firmware.close();
  }

  @Test
  void eachRobotFindsItsOwnRecord() {
    List<RobotCommand> team = List.of(RobotCommand.stop(0), command(15));
    assertThat(firmware.receive(15, 0, VELOCITY.encode(team, 0))).isEqualTo(Result.ACCEPTED);
    assertThat(firmware.current(15, 0)).isEqualTo(DRIVING);
    assertThat(firmware.receive(1, 0, VELOCITY.encode(team, 0))).isEqualTo(Result.NOT_FOR_ME);
    firmware.receive(15, 0, new WheelCodec().encode(team, 1));
    assertThat(firmware.current(15, 0)).containsExactly(2, 1600, -1600, 8, -32_767, 40, 1, 1, 7);
  }

  @Test
  void theWatchdogStopsEverythingEvenWhenTheClockWraps() {
    long late = (1L << 32) - 100;
    firmware.receive(2, late, message(2, 0));
    assertThat(firmware.current(2, 99)).isEqualTo(DRIVING);
    assertThat(firmware.current(2, 100)).isEqualTo(STOPPED);
    assertThat(firmware.current(2, late)).isEqualTo(STOPPED);
  }

  @Test
  void repeatsAndOldMessagesDoNotFeedTheWatchdogButARestartedSenderIsHeard() {
    assertThat(firmware.receive(3, 0, message(3, 255))).isEqualTo(Result.ACCEPTED);
    assertThat(firmware.receive(3, 10, message(3, 258))).isEqualTo(Result.ACCEPTED);
    assertThat(firmware.receive(3, 100, message(3, 258))).isEqualTo(Result.OUT_OF_DATE);
    assertThat(firmware.receive(3, 200, message(3, 257))).isEqualTo(Result.OUT_OF_DATE);
    assertThat(firmware.current(3, 210)).isEqualTo(STOPPED);
    assertThat(firmware.receive(3, 220, message(3, 0))).isEqualTo(Result.ACCEPTED);
  }

  @Test
  void damageAndNoiseNeverMoveARobot() {
    byte[] good = message(4, 0);
    for (int bit = 0; bit < 8 * good.length; bit++) {
      byte[] flipped = good.clone();
      flipped[bit / 8] ^= (byte) (1 << bit % 8);
      assertThat(firmware.receive(4, 0, flipped)).isEqualTo(Result.DAMAGED);
    }
    for (int length = 0; length < 40; length++) {
      if (length != good.length) {
        assertThat(firmware.receive(4, 0, Arrays.copyOf(good, length))).isEqualTo(Result.DAMAGED);
      }
    }
    assertThat(firmware.receive(4, 0, firmware.telemetry(4, true))).isEqualTo(Result.UNKNOWN);
    byte[] noise = new byte[2000];
    for (int seed = 0; seed < 20; seed++) {
      new Random(seed).nextBytes(noise);
      firmware.unframe(noise).forEach(message -> firmware.receive(4, 0, message));
    }
    assertThat(firmware.current(4, 0)).isEqualTo(STOPPED);
  }

  @Test
  void theSerialRadioTalksToItThroughARealPortThatNobodyElseCanTake() throws IOException {
    Path port = folder.resolve("base station");
    var context = new FakeContext().set(SerialLine.PORT, port.toString());
    try (var pty = new Pty(port)) {
      try (RadioTransport radio = new SerialRadioFactory().create(context)) {
        assertThatThrownBy(() -> new SerialRadioFactory().create(context))
            .hasMessageContaining("is in use");
        radio.send(List.of(command(5)));
        assertThat(nextMessage(pty, 5)).isEqualTo(DRIVING);

        pty.write(firmware.frame(firmware.telemetry(5, true)));
        var heard = new ArrayList<RobotFeedback>();
        Await.until(() -> heard.addAll(radio.poll().stream().map(r -> r.message()).toList()));
        assertThat(heard.get(0).id()).isEqualTo(5);
        assertThat(heard.get(0).touchesBall()).isTrue();
        assertThat(heard.get(0).kickerCharge()).hasValue(0.8);
      }
      assertThat(nextMessage(pty, 5)).containsExactly(1, 0, 0, 0, 0, 0, 0, 0, 0);
    }
  }

  private static List<Integer> nextMessage(Pty pty, int robot) throws IOException {
    List<byte[]> messages = firmware.unframe(pty.input().readNBytes(15));
    assertThat(firmware.receive(robot, 0, messages.get(messages.size() - 1)))
        .isEqualTo(Result.ACCEPTED);
    return firmware.current(robot, 0);
  }

  private static byte[] message(int robot, long sequence) {
    return VELOCITY.encode(List.of(command(robot)), sequence);
  }

  private static RobotCommand command(int robot) {
    var wheels = WheelSpeeds.of(100.0, -100.0, 0.5, -32_767 / 16.0);
    return new RobotCommand(robot, Twist.of(1, -0.5, 2), wheels, Optional.of(Kick.chipped(4)), 1);
  }
}
