package org.pitchwork.ssl.codec;

import org.pitchwork.geometry.Vec2;

/** The league's millimetres and microseconds, which go no further than this package. */
final class Units {
  /** Metres from the centre beyond which a position is nonsense. */
  private static final double FARTHEST = 1000;

  private Units() {}

  static double metres(double millimetres) {
    return millimetres / 1000;
  }

  static Vec2 point(double millimetresX, double millimetresY) {
    return new Vec2(metres(millimetresX), metres(millimetresY));
  }

  static float millimetres(double metres) {
    return (float) (metres * 1000);
  }

  static double seconds(long microseconds) {
    return microseconds / 1e6;
  }

  static long microseconds(double seconds) {
    return Math.round(seconds * 1e6);
  }

  /** False also for what is not a number. */
  static boolean isPlausible(Vec2 point) {
    return Math.abs(point.x()) < FARTHEST && Math.abs(point.y()) < FARTHEST;
  }

  /** Vision's clock may count from any start, but not from beyond the year 30,000. */
  static boolean isPlausibleTime(double seconds) {
    return Math.abs(seconds) < 1e12;
  }
}
