package org.pitchwork.calibration.fit;

import java.util.Locale;

/** What a calibration measures. */
public enum Figure {
  ACCELERATION_AHEAD("m/s²", "From standing"),
  ACCELERATION_SIDEWAYS("m/s²", "From standing"),
  BRAKING_AHEAD("m/s²", "Just before standing"),
  BRAKING_SIDEWAYS("m/s²", "Just before standing"),
  FADE("1/s", "Acceleration lost, and braking gained, for each m/s"),
  LATENCY("s", "From a command to the frame that shows it"),
  KICK_GAIN("", "A flat kick's speed over the commanded one"),
  CHIP_GAIN("", "The same for a chip, by where it lands"),
  KICK_CARRY("", "Share of the robot's speed that adds to a kick"),
  KICK_REBOUND("", "Share of the ball's speed against the face that adds"),
  KICK_SLIP("", "Share of its speed along the face that the ball keeps"),
  FACE_BOUNCE("", "Rebound off the face, with no kick and no dribbler"),
  GRIP("m/s²", "The most that the dribbler gives the ball");

  private final String unit;
  private final String meaning;

  Figure(String unit, String meaning) {
    this.unit = unit;
    this.meaning = meaning;
  }

  public String unit() {
    return unit;
  }

  public String meaning() {
    return meaning;
  }

  /** Returns its name in JSON, as in "kick_gain". */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String words() {
    return key().replace('_', ' ');
  }

  /** Tells whether it takes a ball to measure. */
  public boolean needsBall() {
    return compareTo(LATENCY) > 0;
  }
}
