package org.pitchwork.cli.doctor;

/**
 * The outcome of one check.
 *
 * @param detail what was found and, unless all is well, the remedy
 */
record Finding(Verdict verdict, String topic, String detail) {
  enum Verdict {
    OK,
    /** Matters only for some uses. */
    NOTE,
    FAULT
  }

  static Finding ok(String topic, String detail) {
    return new Finding(Verdict.OK, topic, detail);
  }

  static Finding note(String topic, String detail) {
    return new Finding(Verdict.NOTE, topic, detail);
  }

  static Finding fault(String topic, String detail) {
    return new Finding(Verdict.FAULT, topic, detail);
  }
}
