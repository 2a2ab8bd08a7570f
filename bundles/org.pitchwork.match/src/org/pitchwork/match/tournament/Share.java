package org.pitchwork.match.tournament;

/** So many out of so many, with Wilson's 95% interval, which stays sound near 0 and 1. */
public record Share(int hits, int tries) {
  private static final double Z = 1.959964;

  /** Returns the share, which is not a number without any try. */
  public double value() {
    return (double) hits / tries;
  }

  public double low() {
    return bound(-1);
  }

  public double high() {
    return bound(1);
  }

  private double bound(int sign) {
    if (tries == 0) {
      return sign < 0 ? 0 : 1;
    }
    double spread = Z * Math.sqrt(hits * (1 - value()) + Z * Z / 4);
    return Math.max(0, Math.min(1, (hits + Z * Z / 2 + sign * spread) / (tries + Z * Z)));
  }

  /** Returns the form "90% (70 to 97)". */
  @Override
  public String toString() {
    return tries == 0
        ? "-"
        : Math.round(100 * value())
            + "% ("
            + Math.round(100 * low())
            + " to "
            + Math.round(100 * high())
            + ")";
  }
}
