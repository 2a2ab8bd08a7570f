package org.pitchwork.tracker.kalman.camera;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tracker.kalman.filter.Average;
import org.pitchwork.tracker.kalman.filter.NoiseMeter;

/**
 * Learns each camera's calibration error from robots that two cameras see. Only differences can be
 * seen, so the offsets are taken to sum to zero: no camera is trusted more than another.
 */
public final class CameraOffsets {
  /** Metres; detections further apart are of two things. */
  private static final double LARGEST_GAP = 0.2;

  private static final int MEMORY = 600;
  private static final int SWEEPS = 4;

  private record Seam(int low, int high, Average x, Average y) {}

  private final Vec2[] offsets = new Vec2[FrameOrder.MOST_CAMERAS];
  private final List<Seam> seams = new ArrayList<>();
  private final NoiseMeter leftOver = new NoiseMeter(0.004, 0, 0.05);
  private boolean stale;

  public CameraOffsets() {
    Arrays.fill(offsets, Vec2.ZERO);
  }

  /** Returns what a camera adds to every position. */
  public Vec2 of(int camera) {
    return offsets[camera];
  }

  /** Returns the variance, on each axis, of the gap between two cameras that offsets leave. */
  public double gapVariance() {
    return leftOver.variance();
  }

  /** Learns that {@code camera} saw something further by {@code gap} than {@code other} did. */
  public void compare(int camera, int other, Vec2 gap) {
    if (gap.length() > LARGEST_GAP) {
      return;
    }
    Seam seam = seam(Math.min(camera, other), Math.max(camera, other));
    Vec2 upwards = camera > other ? gap : gap.negated();
    if (seam.x().count() > 0) {
      Vec2 left = upwards.minus(offsets[seam.high()]).plus(offsets[seam.low()]);
      leftOver.add(left.dot(left) / 2);
    }
    seam.x().add(upwards.x());
    seam.y().add(upwards.y());
    stale = true;
  }

  /** Brings the offsets up to date by relaxation. Each step keeps their sum. */
  public void settle() {
    for (int sweep = 0; stale && sweep < SWEEPS; sweep++) {
      for (Seam seam : seams) {
        double step = 0.4 * seam.x().count() / (seam.x().count() + 2);
        var gap = new Vec2(seam.x().mean(), seam.y().mean());
        Vec2 shift = gap.minus(offsets[seam.high()]).plus(offsets[seam.low()]).times(step);
        offsets[seam.high()] = offsets[seam.high()].plus(shift);
        offsets[seam.low()] = offsets[seam.low()].minus(shift);
      }
    }
    stale = false;
  }

  private Seam seam(int low, int high) {
    for (Seam seam : seams) {
      if (seam.low() == low && seam.high() == high) {
        return seam;
      }
    }
    var seam = new Seam(low, high, new Average(0, 0, MEMORY), new Average(0, 0, MEMORY));
    seams.add(seam);
    return seam;
  }
}
