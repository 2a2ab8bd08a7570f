package org.pitchwork.radio.xbee;

import static org.assertj.core.api.Assertions.assertThat;

import com.digi.xbee.api.exceptions.InvalidPacketException;
import com.digi.xbee.api.models.ATCommandStatus;
import com.digi.xbee.api.models.ModemStatusEvent;
import com.digi.xbee.api.models.OperatingMode;
import com.digi.xbee.api.models.XBee16BitAddress;
import com.digi.xbee.api.models.XBee64BitAddress;
import com.digi.xbee.api.models.XBeeDiscoveryStatus;
import com.digi.xbee.api.models.XBeeTransmitStatus;
import com.digi.xbee.api.packet.XBeePacket;
import com.digi.xbee.api.packet.common.ATCommandPacket;
import com.digi.xbee.api.packet.common.ATCommandResponsePacket;
import com.digi.xbee.api.packet.common.ExplicitRxIndicatorPacket;
import com.digi.xbee.api.packet.common.ModemStatusPacket;
import com.digi.xbee.api.packet.common.ReceivePacket;
import com.digi.xbee.api.packet.common.TransmitPacket;
import com.digi.xbee.api.packet.common.TransmitStatusPacket;
import com.digi.xbee.api.packet.raw.RX16Packet;
import com.digi.xbee.api.packet.raw.RX64Packet;
import com.digi.xbee.api.packet.raw.TX16Packet;
import com.digi.xbee.api.packet.raw.TX64Packet;
import com.digi.xbee.api.packet.raw.TXStatusPacket;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Digi's own library reads what we write, and we read what it writes. */
class DigiLibraryTest {
  private static final XBee64BitAddress DIGI_64 = new XBee64BitAddress("0013A2007E7D1127");
  private static final XBee16BitAddress DIGI_16 = new XBee16BitAddress("7E13");
  private static final XbeeAddress OUR_64 = XbeeAddress.parse("0013A2007E7D1127");
  private static final XbeeAddress OUR_16 = XbeeAddress.parse("7E13");

  @Property(tries = 100, seed = "1")
  void digiParsesOurFrames(
      @ForAll boolean escaped,
      @ForAll @IntRange(max = 255) int id,
      @ForAll @Size(min = 1, max = 100) byte[] data)
      throws InvalidPacketException {
    assertThat(theirs(escaped, Requests.transmit(id, OUR_16, false, data)))
        .isEqualTo(new TX16Packet(id, DIGI_16, 0, data));
    assertThat(theirs(escaped, Requests.transmit(id, OUR_64, false, data)))
        .isEqualTo(new TX64Packet(id, DIGI_64, 0, data));
    assertThat(theirs(escaped, Requests.transmit(id, OUR_64, true, data)))
        .isEqualTo(new TransmitPacket(id, DIGI_64, XBee16BitAddress.UNKNOWN_ADDRESS, 0, 0, data));
    assertThat(theirs(escaped, Requests.at(id, "CH", data[0])))
        .isEqualTo(new ATCommandPacket(id, "CH", new byte[] {data[0]}));
  }

  @Property(tries = 100, seed = "1")
  void weParseDigisReceivedData(
      @ForAll boolean escaped,
      @ForAll @IntRange(min = 1, max = 100) int rssi,
      @ForAll @Size(min = 1, max = 100) byte[] data) {
    var narrow = (Reply.Data) ours(escaped, new RX16Packet(DIGI_16, rssi, 0, data));
    var wide = (Reply.Data) ours(escaped, new RX64Packet(DIGI_64, rssi, 0, data));
    var zigbee = (Reply.Data) ours(escaped, new ReceivePacket(DIGI_64, DIGI_16, 1, data));
    var explicit =
        (Reply.Data)
            ours(
                escaped,
                new ExplicitRxIndicatorPacket(DIGI_64, DIGI_16, 0xE8, 0xE8, 0x12, 0xC105, 1, data));

    assertThat(new Reply.Data[] {narrow, wide, zigbee, explicit})
        .allSatisfy(reply -> assertThat(reply.arrival().bytes()).isEqualTo(data))
        .extracting(Reply.Data::from)
        .containsExactly(OUR_16, OUR_64, OUR_64, OUR_64);
    assertThat(narrow.arrival().signal()).hasValue(-rssi).isEqualTo(wide.arrival().signal());
  }

  @Property(tries = 50, seed = "1")
  void weParseDigisAnswers(@ForAll boolean escaped, @ForAll @IntRange(max = 255) int id) {
    assertThat(ours(escaped, new TXStatusPacket(id, XBeeTransmitStatus.NO_ACK)))
        .isEqualTo(new Reply.Delivery(id, 1));
    var status =
        new TransmitStatusPacket(
            id,
            DIGI_16,
            2,
            XBeeTransmitStatus.ROUTE_NOT_FOUND,
            XBeeDiscoveryStatus.DISCOVERY_STATUS_ROUTE_DISCOVERY);
    assertThat(ours(escaped, status)).isEqualTo(new Reply.Delivery(id, 0x25));
    var answer = new ATCommandResponsePacket(id, ATCommandStatus.OK, "NP", new byte[] {1, 0});
    assertThat(ours(escaped, answer)).isEqualTo(new Reply.Answer(id, "NP", OptionalInt.of(256)));
    assertThat(ours(escaped, new ModemStatusPacket(ModemStatusEvent.STATUS_HARDWARE_RESET)))
        .isEqualTo(new Reply.Restart());
  }

  private static XBeePacket theirs(boolean escaped, byte[] frame) throws InvalidPacketException {
    return XBeePacket.parsePacket(
        new Framing(escaped).wrap(frame), escaped ? OperatingMode.API_ESCAPE : OperatingMode.API);
  }

  private static Reply ours(boolean escaped, XBeePacket packet) {
    byte[] bytes = escaped ? packet.generateByteArrayEscaped() : packet.generateByteArray();
    return Reply.parse(new Framing(escaped).accept(bytes).get(0)).orElseThrow();
  }
}
