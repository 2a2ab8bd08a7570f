package org.pitchwork.radio.xbee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.stage.Status;
import org.pitchwork.radio.support.Arrival;
import org.pitchwork.radio.support.Message;
import org.pitchwork.serial.support.Line;
import org.pitchwork.testkit.FakeContext;

/** Frames are written here as the hex of their data; "4348" is CH, "4e50" NP and "4150" AP. */
class XbeeMediumTest {
  private static final HexFormat HEX = HexFormat.of();

  private final FakeContext context = new FakeContext();
  private final Framing framing = new Framing(true);
  private final List<String> written = new ArrayList<>();
  private final ByteArrayOutputStream toRead = new ByteArrayOutputStream();
  private long millis;

  private final class ScriptedLine implements Line {
    @Override
    public double seconds(int bytes) {
      return bytes;
    }

    @Override
    public void open() {}

    @Override
    public boolean idle() {
      return true;
    }

    @Override
    public void write(byte[] bytes) {
      framing.accept(bytes).forEach(frame -> written.add(HEX.formatHex(frame)));
    }

    @Override
    public byte[] read() {
      byte[] bytes = toRead.toByteArray();
      toRead.reset();
      return bytes;
    }

    @Override
    public void close() {}
  }

  @Test
  void eachRobotGetsTheFrameTypeOfItsAddressAndTheRestABroadcast() throws IOException {
    context.set(XbeeRadioFactory.ADDRESSES, List.of("1=5001", "2 = 0013A200 400A0127"));
    send(open(), 1, 2, Message.EVERYONE);
    assertThat(written).endsWith("0101500100ab", "00020013a200400a012700ab", "0103ffff01ab");
  }

  @Test
  void setsTheChannelUntilTheModuleAnswersAndAgainAfterItRestarts() throws IOException {
    context.set(XbeeRadioFactory.CHANNEL, 15);
    XbeeMedium xbee = open();
    hear(xbee);
    millis += 600;
    hear(xbee);
    assertThat(written).filteredOn("080243480f"::equals).hasSize(2);
    hear(xbee, "8802434800", "88014348000f", "88014e5000005f", "880141500002");
    written.clear();
    millis += 600;
    hear(xbee);
    xbee.publish(context);
    assertThat(written).isEmpty();
    assertThat(context.values()).containsEntry("xbee/channel", 15.0);
    assertThat(xbee.mostBytes(Message.EVERYONE)).isEqualTo(95);
    assertThat(xbee.status()).isEqualTo(Status.OK);
    hear(xbee, "8a00");
    assertThat(written).contains("080243480f");
  }

  @Test
  void tellsOfARefusedChannelAndOfTheWrongApiMode() throws IOException {
    context.set(XbeeRadioFactory.CHANNEL, 26);
    XbeeMedium xbee = open();
    hear(xbee, "8802434803", "88014348000c");
    assertThat(xbee.status().reason()).isEqualTo("the XBee refuses channel 26 and is on 12");
    hear(xbee, "880141500001");
    assertThat(xbee.status().reason()).contains("API mode 1; set 'api-mode'");
  }

  @Test
  void tellsOfAModuleThatNeverAnswers() throws IOException {
    XbeeMedium xbee = open();
    send(xbee, Message.EVERYONE);
    millis += 1100;
    assertThat(xbee.status().reason()).contains("does not answer", "'baud'");
  }

  @Test
  void holdsBackWhileTheModuleIsBehindButNotForEver() throws IOException {
    XbeeMedium xbee = open();
    send(xbee, Message.EVERYONE);
    assertThat(xbee.ready()).isTrue();
    send(xbee, Message.EVERYONE);
    assertThat(xbee.ready()).isFalse();
    hear(xbee, "890100");
    assertThat(xbee.ready()).isTrue();
    send(xbee, Message.EVERYONE);
    assertThat(xbee.ready()).isFalse();
    millis += 101;
    assertThat(xbee.ready()).isTrue();
  }

  @Test
  void namesARobotThatStopsAcknowledgingUntilItIsBack() throws IOException {
    context.set(XbeeRadioFactory.ADDRESSES, List.of("4=5004"));
    XbeeMedium xbee = open();
    for (int id = 1; id <= 10; id++) {
      assertThat(xbee.status()).isEqualTo(Status.OK);
      send(xbee, 4);
      hear(xbee, "89" + HEX.toHexDigits((byte) id) + "01");
    }
    assertThat(xbee.status().reason()).isEqualTo("cannot reach robot 4 (no acknowledgement)");
    send(xbee, 4);
    hear(xbee, "890b00");
    assertThat(xbee.status()).isEqualTo(Status.OK);
  }

  @Test
  void asksAZigbeeModuleForTheSignalStrengthAndWarnsOfBroadcasts() throws IOException {
    context.set(XbeeRadioFactory.FIRMWARE, "zigbee");
    XbeeMedium xbee = open();
    String received = "900013a200400a0127fffe01ab";
    assertThat(hear(xbee, received).get(0).signal()).isEmpty();
    assertThat(written).contains("08014442");
    assertThat(hear(xbee, "880144420037", received).get(0).signal()).hasValue(-55);
    send(xbee, Message.EVERYONE);
    assertThat(xbee.status().reason()).contains("one broadcast a second");
  }

  @Test
  void refusesSettingsThatCannotWork() {
    context.set(XbeeRadioFactory.ADDRESSES, List.of("1=501"));
    assertThatThrownBy(this::open).hasMessageContaining("'501' is not an XBee address");
    context.set(XbeeRadioFactory.ADDRESSES, List.of("5001"));
    assertThatThrownBy(this::open).hasMessageContaining("as in \"3=5003\"");
    context.set(XbeeRadioFactory.ADDRESSES, List.of("1=5001", "1=5002"));
    assertThatThrownBy(this::open).hasMessageContaining("robot 1 twice");
    context.set(XbeeRadioFactory.ADDRESSES, List.of("1=5001")).set(XbeeRadioFactory.CHANNEL, 5);
    assertThatThrownBy(this::open).hasMessageContaining("from 11 to 26");
    context.set(XbeeRadioFactory.FIRMWARE, "zigbee");
    assertThatThrownBy(this::open).hasMessageContaining("16 hex digits");
  }

  @Test
  void aPayloadThatNoModuleHasIsNotBelieved() throws IOException {
    XbeeMedium xbee = open();

    hear(xbee, "88014e50000003");

    assertThat(xbee.mostBytes(Message.EVERYONE)).isEqualTo(100);
  }

  @Test
  void aFrameMayHaveThreeHundredBytes() throws IOException {
    XbeeMedium xbee = open();
    String longest = "8150032800" + "ab".repeat(295);

    assertThat(hear(xbee, longest + "ab", longest))
        .singleElement()
        .matches(it -> it.bytes().length == 295);
  }

  @Test
  void zigbeeCarriesLessToOneRobotThanToAll() throws IOException {
    context
        .set(XbeeRadioFactory.FIRMWARE, "zigbee")
        .set(XbeeRadioFactory.ADDRESSES, List.of("1=0013A200400A0127"));

    assertThat(open().mostBytes(1)).isEqualTo(84);
    assertThat(open().mostBytes(Message.EVERYONE)).isEqualTo(92);
  }

  private XbeeMedium open() throws IOException {
    var xbee =
        new XbeeMedium(
            new ScriptedLine(), context.settings(), () -> TimeUnit.MILLISECONDS.toNanos(millis));
    xbee.open();
    return xbee;
  }

  private static void send(XbeeMedium xbee, Integer... receivers) throws IOException {
    xbee.write(List.of(receivers).stream().map(to -> new Message(to, HEX.parseHex("ab"))).toList());
  }

  private List<Arrival> hear(XbeeMedium xbee, String... frames) throws IOException {
    for (String frame : frames) {
      toRead.write(framing.wrap(HEX.parseHex(frame)));
    }
    return xbee.read();
  }
}
