package org.pitchwork.benchmarks.soak;

/** Something that must always hold has not. */
final class Breach extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Breach(String what) {
    super(what);
  }
}
