package org.pitchwork.benchmarks.soak;

import java.util.List;
import java.util.SplittableRandom;

/** The seeded choices of a run. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  boolean chance(double share) {
    return random.nextDouble() < share;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  double between(double least, double most) {
    return random.nextDouble(least, most);
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  byte[] noise(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }
}
