package org.pitchwork.benchmarks.fuzz;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A target whose input is a byte that says what to do, and then a protobuf packet. */
abstract class PacketTarget implements FuzzTarget {
  /** Returns good packets. The place of one in the list is its kind. */
  abstract List<byte[]> packets();

  /** Uses a packet as one of that kind; {@code variant}, from 0 to 15, chooses among the ways. */
  abstract void consume(int kind, int variant, ByteBuffer packet) throws IOException;

  @Override
  public final List<byte[]> samples() {
    byte[][] samples = packets().toArray(byte[][]::new);
    Arrays.setAll(samples, kind -> Protobuf.join(new byte[] {(byte) kind}, samples[kind]));
    return List.of(samples);
  }

  /** Most mutants are no protobuf any more, so most inputs are made by damaging fields instead. */
  @Override
  public final byte[] invent(Random random, byte[] mutant) {
    if (random.nextInt(8) == 0) {
      return mutant;
    }
    int kind = random.nextInt(packets().size());
    byte[] packet = packets().get(kind);
    for (int times = 1 << random.nextInt(5); times > 0; times--) {
      packet = Protobuf.damaged(packet, random);
    }
    return Protobuf.join(new byte[] {(byte) (random.nextInt(16) << 4 | kind)}, packet);
  }

  @Override
  public final void consume(byte[] input) throws IOException {
    if (input.length > 0) {
      ByteBuffer packet = ByteBuffer.wrap(input, 1, input.length - 1);
      consume((input[0] & 15) % packets().size(), input[0] >> 4 & 15, packet);
    }
  }
}
