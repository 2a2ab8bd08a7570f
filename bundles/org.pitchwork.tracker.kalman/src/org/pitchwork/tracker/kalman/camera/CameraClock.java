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

  /** Seconds for which a camera's frames must keep another time before that counts as its own. */
  private static final double RESETTING = 0.25;

  final int index;

  /** Seconds to add to the stamps of a camera whose computer keeps another time. */
  double skew;

  private final Average interval = new Average(0, 0, MEMORY);
  private final Average jitter = new Average(0, 0, MEMORY);
  private double leastLag = Double.POSITIVE_INFINITY;
  private int framesTimed;
  private double newest = Double.NEGATIVE_INFINITY;
  private long number;
  private double heardAt;
  // The first of the frames that have been refused in a row.
  private double refusedStamp = Double.NaN;
  private double refusedAt;

  CameraClock(int index, double skew) {
    this.index = index;
    this.skew = skew;
  }

  /** Takes a frame that has not passed. */
  void take(CameraFrame frame, double arrival) {
    double step = frame.capturedAt() - newest;
    if (frame.number() == number + 1 && step < LONGEST_INTERVAL) {
      interval.add(step);
      // An interval holds the errors of two stamps.
      jitter.add((step - interval.mean()) * (step - interval.mean()) / 2);
    }
    newest = frame.capturedAt();
    number = frame.number();
    leastLag = Math.min(leastLag, arrival - frame.sentAt());
    framesTimed++;
    heardAt = arrival;
    refusedStamp = Double.NaN;
  }

  /** Tells whether a frame is older than the newest, or a copy of it. */
  boolean hasPassed(CameraFrame frame) {
    return frame.capturedAt() < newest
        || (frame.capturedAt() == newest && frame.number() <= number);
  }

  /**
   * Notes a frame that does not fit, and tells whether the camera's clock must have been set: none
   * has fitted for a while, and their stamps keep pace with their arrival, as a frozen one's do
   * not.
   */
  boolean wasSet(CameraFrame misfit, double arrival) {
    double stamped = misfit.capturedAt() - refusedStamp;
    boolean keepsPace = Math.abs(stamped - (arrival - refusedAt)) < RESETTING;
    if (!keepsPace) {
      refusedStamp = misfit.capturedAt();
      refusedAt = arrival;
    }
    return keepsPace && stamped >= RESETTING;
  }

  /** Returns when a frame was last taken, on the cycle's clock. */
  double heardAt() {
    return heardAt;
  }

  boolean isTimed() {
    return framesTimed >= ENOUGH_FRAMES;
  }

  /** Sets the skew by the quickest frames of this camera and another; tells whether it changed. */
  boolean alignWith(CameraClock reference) {
    double measured = leastLag - reference.leastLag + reference.skew;
    boolean wrong = isTimed() && Math.abs(measured - skew) > TOLERATED_SKEW;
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
