package org.pitchwork.benchmarks.fuzz;

import java.io.IOException;
import java.util.List;
import java.util.Random;

/** One parser under test. It needs a public constructor without parameters. */
public interface FuzzTarget {
  /** Returns good inputs, from which the bad ones are made. Called once. */
  List<byte[]> samples() throws IOException;

  /**
   * Makes an input from the format's grammar, or returns the given mutant of a sample. This is also
   * the place to put a checksum right, so that a mutant gets past it.
   */
  default byte[] invent(Random random, byte[] mutant) {
    return mutant;
  }

  /**
   * Reads the input and uses the result. It may return or throw an {@code InputException}; whatever
   * else it throws is a finding.
   */
  void consume(byte[] input) throws IOException;
}
