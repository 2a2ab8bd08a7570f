package org.pitchwork.tracker.kalman.camera;

import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.tracker.kalman.filter.Average;

/** The time stamps of one camera. */
final class CameraClock {
  private static final int MEMORY = 120;

  /** In seconds; a longer interval is a pause and not jitter. */
  private static final double LONGEST_INTERVAL = 0.06;

  /** In seconds; a smaller difference may be the network's and not the clocks'. */
  private static final double TOLERATED_SKEW = 0.03;

  private static final int ENOUGH_FRAMES = 20;

  final int index;

  /** Seconds to add to the stamps of a camera whose computer keeps another time. */
  double skew;

  private final Average interval = new Average(0, 0, MEMORY);
  private final Average jitter = new Average(0, 0, MEMORY);
  private double leastLag = Double.POSITIVE_INFINITY;
  private int framesTimed;
  private double newest = Double.NEGATIVE_INFINITY;
  private long number;

  CameraClock(int index, double skew) {
    this.index = index;
    this.skew = skew;
  }

  /** Takes a frame unless it is a copy or has been overtaken by one of the same camera. */
  boolean admit(CameraFrame frame, double arrival) {
    double step = frame.capturedAt() - newest;
    if (step < 0 || (step == 0 && frame.number() <= number)) {
      return false;
    }
    if (frame.number() == number + 1 && step < LONGEST_INTERVAL) {
      interval.add(step);
      // An interval holds the errors of two stamps.
      jitter.add((step - interval.mean()) * (step - interval.mean()) / 2);
    }
    newest = frame.capturedAt();
    number = frame.number();
    leastLag = Math.min(leastLag, arrival - frame.sentAt());
    framesTimed++;
    return true;
  }

  /** Sets the skew by the quickest frames of this camera and another; tells whether it changed. */
  boolean alignWith(CameraClock reference) {
    double measured = leastLag - reference.leastLag + reference.skew;
    boolean wrong =
        Math.min(framesTimed, reference.framesTimed) >= ENOUGH_FRAMES
            && Math.abs(measured - skew) > TOLERATED_SKEW;
    skew = wrong ? measured : skew;
    return wrong;
  }

  void forgetLags() {
    leastLag = Double.POSITIVE_INFINITY;
    framesTimed = 0;
  }

  double timeVariance() {
    return jitter.mean();
  }
}
