package org.pitchwork.tracker.kalman.camera;

import org.pitchwork.tracker.kalman.filter.NoiseMeter;

/** How good this venue's cameras are, as far as the tracker has found out. */
public record Calibration(
    CameraOffsets offsets, NoiseMeter position, NoiseMeter heading, NoiseMeter ball) {
  public Calibration() {
    this(
        new CameraOffsets(),
        new NoiseMeter(0.003, 0.0007, 0.05),
        new NoiseMeter(0.03, 0.004, 0.3),
        new NoiseMeter(0.002, 0.001, 0.05));
  }

  /** Returns the variance to add to a detection when the one before was another camera's. */
  public double seamVariance() {
    return Math.max(0, offsets.gapVariance() - 2 * position.variance());
  }
}
