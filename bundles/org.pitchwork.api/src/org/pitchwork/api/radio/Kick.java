package org.pitchwork.api.radio;

/**
 * How to kick.
 *
 * @param speed m/s of the ball as it leaves, in three dimensions
 * @param chip whether to lift the ball
 */
public record Kick(double speed, boolean chip) {
  /** The radians above the ground at which a chip leaves. */
  public static final double CHIP_ANGLE = Math.PI / 4;

  public static Kick flat(double speed) {
    return new Kick(speed, false);
  }

  public static Kick chipped(double speed) {
    return new Kick(speed, true);
  }
}
