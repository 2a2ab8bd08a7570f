package org.pitchwork.runtime.stage;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.pitchwork.runtime.plugins.Plugins;

/** What all stages of one team share for as long as it runs. */
public record Host(Plugins plugins, CycleClock clock, long seed, Board board) {
  /**
   * Returns a random source that depends only on the seed and the name, so that one stage's draws
   * never shift another's.
   */
  public RandomGenerator random(String name) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + name.hashCode()).split();
  }
}
