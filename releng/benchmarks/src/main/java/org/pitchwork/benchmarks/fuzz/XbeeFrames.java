package org.pitchwork.benchmarks.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.radio.support.Message;
import org.pitchwork.radio.xbee.XbeeMedium;
import org.pitchwork.testkit.FakeContext;

/** What an XBee might say, in both API modes. After any of it, the link must still work. */
public final class XbeeFrames implements FuzzTarget {
  private static final Setting<Integer> API_MODE = Setting.integer("api-mode", 2, "");
  private static final HexFormat HEX = HexFormat.of();
  private static final byte[] TELEMETRY = HEX.parseHex("a1b2c3d4");
  private static final List<byte[]> FRAME_DATA =
      Stream.of(
              "8150032800a1b2c3d4",
              "800013a200400a01272800ab",
              "900013a200400a0127fffe017e7d",
              "910013a200400a0127fffee8e80011c10501ab",
              "890101",
              "8b02fffe002500",
              "88014e5000005f",
              "88014348000f",
              "880141500002",
              "880144420037",
              "8a00")
          .map(HEX::parseHex)
          .toList();

  /** The bytes of one robot's wheel speeds. */
  private static final int ONE_COMMAND = 14;

  @Override
  public List<byte[]> samples() {
    var all = new ByteArrayOutputStream();
    FRAME_DATA.forEach(data -> all.writeBytes(framed(data)));
    return List.of(all.toByteArray(), framed(FRAME_DATA.get(0)));
  }

  /** Damages the data inside frames whose checksums hold. */
  @Override
  public byte[] invent(Random random, byte[] mutant) {
    var stream = new ByteArrayOutputStream();
    for (int frames = random.nextInt(8); frames > 0; frames--) {
      byte[] data = FRAME_DATA.get(random.nextInt(FRAME_DATA.size()));
      stream.writeBytes(framed(new Mutator(random).mutate(data, mutant)));
    }
    return random.nextInt(3) == 0 ? mutant : stream.toByteArray();
  }

  @Override
  public void consume(byte[] input) throws IOException {

    for (int mode = 1; mode <= 2; mode++) {
      var line = new ScriptedLine();
      var nanos = new AtomicLong();
      var xbee = new XbeeMedium(line, Settings.defaults().with(API_MODE, mode), nanos::get);
      xbee.open();
      for (line.deliver(input); line.hasMore(); nanos.addAndGet(4_000_000)) {
        xbee.write(List.of(new Message(Message.EVERYONE, TELEMETRY)));
        xbee.read();
        xbee.status();
        xbee.publish(new FakeContext());
      }
      nanos.addAndGet(1_000_000_000);
      xbee.read();
      boolean heard = false;
      for (line.deliver(framed(FRAME_DATA.get(0))); line.hasMore(); ) {
        heard |= xbee.read().stream().anyMatch(it -> Arrays.equals(it.bytes(), TELEMETRY));
      }
      if (!heard || !xbee.ready() || xbee.mostBytes(Message.EVERYONE) < ONE_COMMAND) {
        throw new AssertionError("the link does not recover in API mode " + mode);
      }
    }
  }

  /** Makes a frame of mode 1, which is one of mode 2 as well unless it needs escaping. */
  private static byte[] framed(byte[] data) {
    var frame = new ByteArrayOutputStream();
    frame.writeBytes(new byte[] {0x7E, (byte) (data.length >> 8), (byte) data.length});
    frame.writeBytes(data);
    int checksum = 0xFF;
    for (byte next : data) {
      checksum -= next;
    }
    frame.write(checksum);
    return frame.toByteArray();
  }
}
