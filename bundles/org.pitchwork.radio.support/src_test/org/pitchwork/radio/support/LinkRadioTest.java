package org.pitchwork.radio.support;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Status;
import org.pitchwork.geometry.Twist;
import org.pitchwork.testkit.FakeContext;

@Timeout(30)
class LinkRadioTest {
  private static final List<RobotCommand> ELEVEN =
      IntStream.range(0, 11).mapToObj(RobotCommand::stop).toList();

  private final FakeContext context = new FakeContext();
  private final FakeMedium medium = new FakeMedium();
  private final List<RobotCodec> codecs = new ArrayList<>();

  /** A team's own protocol: the first robot's speed as text. */
  private static final class TextCodec implements RobotCodec {
    @Override
    public String id() {
      return "text";
    }

    @Override
    public String description() {
      return "Text.";
    }

    @Override
    public byte[] encode(List<RobotCommand> commands, long sequence) {
      return ("v=" + commands.get(0).velocity().linear().x()).getBytes(US_ASCII);
    }

    @Override
    public List<RobotFeedback> decode(byte[] message) {
      return List.of();
    }
  }

  @Test
  void onlyTheNewestCommandLeavesWhenTheWireIsFreeAgain() throws InterruptedException {
    medium.ready = false;
    try (RadioTransport radio = open()) {
      IntStream.rangeClosed(1, 20).forEach(speed -> radio.send(ahead(speed)));
      medium.ready = true;
      assertThat(speedOf(medium.writes.take())).isEqualTo(20);
      radio.send(ahead(21));
      assertThat(speedOf(medium.writes.take())).isEqualTo(21);
    }
  }

  @Test
  void closingSendsAStopEvenWhenTheLinkIsBehind() throws InterruptedException {
    medium.ready = false;
    try (RadioTransport radio = open()) {
      radio.send(ahead(2));
    }
    assertThat(medium.writes).hasSize(1);
    assertThat(speedOf(medium.writes.take())).isZero();
    assertThat(medium.open).isFalse();
  }

  @Test
  void elevenRobotsFitOneMessageWithVelocitiesAndTwoWithWheels() throws InterruptedException {
    try (RadioTransport radio = open()) {
      radio.send(ELEVEN);
      assertThat(medium.writes.take()).extracting(m -> m.bytes().length).containsExactly(92);
    }
    medium.writes.clear();
    context.set(LinkRadio.CODEC, "wheels");
    try (RadioTransport radio = open()) {
      radio.send(ELEVEN);
      assertThat(medium.writes.take()).extracting(m -> m.bytes().length).containsExactly(94, 24);
    }
    assertThat(context.reports()).isEmpty();
  }

  @Test
  void aLinkThatCannotKeepTheRateSaysSoAtStart() {
    medium.baud = 38_400;
    open().close();
    assertThat(context.status().reason()).contains("11 robots only 40 times a second, not 60");
    medium.baud = 4800;
    assertThatThrownBy(this::open).hasMessageContaining("only 5 times a second, and they need 10");
    medium.mostBytes = 8;
    assertThatThrownBy(this::open).hasMessageContaining("needs 12 bytes for one robot");
  }

  @Test
  void aLowerRateOrASmallerTeamEndsTheWarning() {
    medium.baud = 38_400;
    context.set(LinkRadio.ROBOTS, 6);
    open().close();
    context.set(LinkRadio.ROBOTS, 11).set(LinkRadio.RATE, 30.0);
    open().close();
    assertThat(context.reports()).isEmpty();
  }

  @Test
  void anUnpluggedLinkIsReportedAndComesBackByItself() throws InterruptedException {
    try (RadioTransport radio = open()) {
      medium.plugged = false;
      sendUntil(radio, () -> context.status().equals(Status.error("unplugged (reconnecting)")));
      medium.writes.clear();
      medium.plugged = true;
      sendUntil(radio, () -> context.status().equals(Status.OK) && !medium.writes.isEmpty());
    }
  }

  @Test
  void aWriteThatNeverReturnsIsBrokenOffWithoutHoldingUpTheCycle() throws InterruptedException {
    medium.jammed = true;
    try (RadioTransport radio = open()) {
      sendUntil(radio, () -> !medium.writes.isEmpty());
      assertThat(context.reports()).contains(Status.error("closed (reconnecting)"));
    }
  }

  @Test
  void aTeamsOwnCodecIsUsedAndSaysStopWhenItsBundleGoes() throws InterruptedException {
    var codec = new TextCodec();
    codecs.add(codec);
    context.set(LinkRadio.CODEC, "txet");
    assertThatThrownBy(this::open).hasMessageContaining("did you mean 'text'?");
    context.set(LinkRadio.CODEC, "text");
    try (RadioTransport radio = open()) {
      radio.send(ahead(2));
      assertThat(medium.writes.take().get(0).bytes()).asString(US_ASCII).isEqualTo("v=2.0");
      codecs.remove(codec);
      radio.send(ahead(2));
      assertThat(medium.writes.take().get(0).bytes()).asString(US_ASCII).isEqualTo("v=0.0");
      assertThat(context.status().level()).isEqualTo(Status.Level.ERROR);
    }
  }

  @Test
  void aDeviceThatNeverTakesItsBytesIsReportedAndClosed() throws InterruptedException {
    medium.ready = false;
    try (RadioTransport radio = open()) {
      sendUntil(radio, () -> context.status().level() == Status.Level.ERROR);

      assertThat(context.status().reason()).startsWith("the device takes no data");
      assertThat(medium.open).isFalse();
    }
  }

  @Test
  void ofAFloodOfReportsOnlyTheNewestWait() throws InterruptedException {
    try (RadioTransport radio = open()) {
      byte[] telemetry = HexFormat.of().parseHex("1307313B60507C89");
      IntStream.range(0, 1000)
          .forEach(i -> medium.arriving.add(new Arrival(telemetry, OptionalDouble.of(i))));
      int reads = medium.reads.get();
      sendUntil(radio, () -> medium.reads.get() > reads + 2);

      assertThat(radio.poll())
          .hasSize(256)
          .last()
          .matches(it -> it.message().signal().orElseThrow() == 999);
    }
  }

  private RadioTransport open() {
    return LinkRadio.open(context, medium, codecs);
  }

  private static void sendUntil(RadioTransport radio, BooleanSupplier done)
      throws InterruptedException {
    while (!done.getAsBoolean()) {
      radio.send(ahead(1));
      Thread.sleep(5);
    }
  }

  private static List<RobotCommand> ahead(double speed) {
    return List.of(
        new RobotCommand(0, Twist.of(speed, 0, 0), WheelSpeeds.of(), Optional.empty(), 0));
  }

  private static double speedOf(List<Message> messages) {
    return ByteBuffer.wrap(messages.get(0).bytes()).getShort(4) / 1000.0;
  }
}
