package org.pitchwork.benchmarks.soak;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Source;

/**
 * Takes one of the simulator's streams through the league's bytes, and ill-treats it on the way.
 */
final class Cable<T> {
  /** Drops or changes messages before they are sent. */
  Function<T, Optional<T>> sender = Optional::of;

  /** The share of packets that have a byte changed, and that are nothing but noise. */
  double damaged;

  double noise;

  /** The share of packets that are held back, and so overtaken. Some of those come twice. */
  double late;

  private final Source<T> source;
  private final Function<T, byte[]> encode;
  private final Function<ByteBuffer, Optional<T>> decode;
  private final Dice dice;
  private final List<byte[]> held = new ArrayList<>();
  private List<Received<T>> arrived = List.of();

  Cable(
      Source<T> source,
      Function<T, byte[]> encode,
      Function<ByteBuffer, Optional<T>> decode,
      Dice dice) {
    this.source = source;
    this.encode = encode;
    this.decode = decode;
    this.dice = dice;
  }

  /** Carries one frame's packets. */
  void carry(double now) {
    var packets = new ArrayList<byte[]>();
    for (Received<T> sent : source.poll()) {
      sender.apply(sent.message()).map(encode).map(this::spoiled).ifPresent(packets::add);
    }
    var delivered = new ArrayList<byte[]>();
    for (byte[] packet : packets) {
      boolean delayed = dice.chance(late);
      if (delayed) {
        held.add(packet);
      }
      if (!delayed || dice.chance(0.3)) {
        delivered.add(packet);
      }
    }
    while (!held.isEmpty() && dice.chance(0.5)) {
      delivered.add(held.remove(dice.below(held.size())));
    }
    arrived =
        delivered.stream()
            .map(ByteBuffer::wrap)
            .flatMap(wire -> decode.apply(wire).map(it -> new Received<>(now, it, wire)).stream())
            .toList();
  }

  /** Returns what the last {@link #carry} brought. */
  List<Received<T>> arrived() {
    return arrived;
  }

  void mend() {
    sender = Optional::of;
    damaged = 0;
    noise = 0;
    late = 0;
  }

  private byte[] spoiled(byte[] packet) {
    if (dice.chance(damaged)) {
      packet[dice.below(packet.length)] = (byte) dice.below(256);
    }
    return dice.chance(noise) ? dice.noise(dice.below(200)) : packet;
  }
}
