package org.pitchwork.radio.xbee;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FramingTest {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final byte[] DELIVERED = HEX.parseHex("890100");

  /** Frames that Digi's library made, each in both API modes. */
  static Stream<Object[]> references() throws IOException {
    Path table =
        Path.of(System.getProperty("pitchwork.root"), "bundles/org.pitchwork.radio.xbee/src_test")
            .resolve("org/pitchwork/radio/xbee/fixtures/xbee-frames.tsv");
    return Files.readAllLines(table).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .flatMap(
            row ->
                Stream.of(
                    new Object[] {row[0], false, row[1]}, new Object[] {row[0], true, row[2]}));
  }

  @ParameterizedTest
  @MethodSource("references")
  void matchesTheReferenceBytes(String description, boolean escaped, String hex) {
    Map<String, String> field = new HashMap<>();
    Stream.of(description.split(" ")).map(f -> f.split("=")).forEach(f -> field.put(f[0], f[1]));
    var framing = new Framing(escaped);
    List<byte[]> frames = framing.accept(HEX.parseHex(hex));
    assertThat(frames).hasSize(1);
    assertThat(HEX.formatHex(framing.wrap(frames.get(0)))).isEqualTo(hex);

    int id = Integer.parseInt(field.getOrDefault("id", "0"), 16);
    if (field.containsKey("data") && field.containsKey("id")) {
      var to = XbeeAddress.parse(field.getOrDefault("dst64", field.get("dst16")));
      boolean zigbee = field.get("type").equals("10");
      assertThat(Requests.transmit(id, to, zigbee, HEX.parseHex(field.get("data"))))
          .isEqualTo(frames.get(0));
    } else if (field.containsKey("data")) {
      var data = (Reply.Data) Reply.parse(frames.get(0)).orElseThrow();
      assertThat(data.from())
          .isEqualTo(XbeeAddress.parse(field.getOrDefault("src64", field.get("src16"))));
      assertThat(HEX.formatHex(data.arrival().bytes())).isEqualTo(field.get("data"));
      assertThat(data.arrival().signal().orElse(1)).isEqualTo(field.containsKey("rssi") ? -40 : 1);
    } else {
      int code = Integer.parseInt(field.getOrDefault("delivery", field.get("status")), 16);
      assertThat(Reply.parse(frames.get(0))).contains(new Reply.Delivery(id, code));
    }
  }

  @Property(tries = 300, seed = "1")
  void findsAFrameAfterAnyNoiseEvenByteByByte(
      @ForAll boolean escaped,
      @ForAll @Size(max = 40) byte[] noise,
      @ForAll @Size(min = 1, max = 120) byte[] data) {
    var framing = new Framing(escaped);
    var found = new ArrayList<>(framing.accept(noise));
    for (byte next : framing.wrap(data)) {
      found.addAll(framing.accept(new byte[] {next}));
    }
    found.addAll(framing.giveUp());
    assertThat(found).last().isEqualTo(data);
  }

  @Test
  void aDamagedLengthInModeOneLosesNoLaterFrame() {
    var framing = new Framing(false);
    assertThat(framing.accept(HEX.parseHex("7E0083890100757E000389010075"))).isEmpty();
    assertThat(framing.giveUp()).containsExactly(DELIVERED);
    assertThat(framing.accept(HEX.parseHex("7E0005890100757E000389010075")))
        .containsExactly(DELIVERED);
  }

  @Test
  void aFrameThatIsCutShortIsIgnored() {
    for (String hex : List.of("80", "8100", "90001122", "8B01", "8801", "8A")) {
      assertThat(Reply.parse(HEX.parseHex(hex))).isEmpty();
    }
  }
}
