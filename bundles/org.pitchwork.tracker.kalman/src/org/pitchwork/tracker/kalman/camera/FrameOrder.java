package org.pitchwork.tracker.kalman.camera;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.pitchwork.api.vision.CameraFrame;

/** Tells new frames from copies, and a vision system that starts again from a second sender. */
public final class FrameOrder {
  /** Frames of further cameras are dropped, until one of these has fallen silent. */
  public static final int MOST_CAMERAS = 16;

  /** Seconds by which a frame may differ from the newest and still be on the same clock. */
  private static final double SAME_CLOCK = 0.5;

  /** Seconds for which another clock must be the only one before it takes over. */
  private static final double TAKEOVER = 0.1;

  /** Seconds between two comparisons of the cameras' clocks. */
  private static final double ALIGNING = 1;

  private final Map<Integer, CameraClock> cameras = new LinkedHashMap<>();
  private double alignedAt = Double.NEGATIVE_INFINITY;
  private double newest = Double.NaN;
  private double newestArrival;
  private double strangersSince = Double.NaN;
  private double contestedAt = Double.NEGATIVE_INFINITY;

  /** Returns the frame's place, or nothing if it is to be dropped. */
  public Optional<Shot> admit(CameraFrame frame, double arrival) {
    double stamp = frame.capturedAt();
    CameraClock camera = cameras.get(frame.camera());
    if (!Double.isFinite(stamp)) {
      return Optional.empty();
    }
    double silence = arrival - newestArrival;
    double ahead = stamp + (camera == null ? 0 : camera.skew) - newest;
    boolean sameClock = ahead > -SAME_CLOCK && ahead < SAME_CLOCK + silence;
    boolean fresh = cameras.isEmpty() || (!sameClock && takesOver(frame, camera != null, silence));
    double correction = sameClock ? 0 : silence - ahead;
    if (fresh) {
      cameras.clear();
      camera = new CameraClock(0, 0);
      newest = stamp;
    } else if (camera == null) {
      OptionalInt index = freeIndex(arrival);
      if (index.isEmpty()) {
        return Optional.empty();
      }
      camera = new CameraClock(index.getAsInt(), correction);
    } else if (!sameClock || camera.hasPassed(frame)) {
      if (!camera.wasSet(frame, arrival)) {
        strangersSince = !sameClock && Double.isNaN(strangersSince) ? stamp : strangersSince;
        return Optional.empty();
      }
      camera = new CameraClock(camera.index, camera.skew + correction);
    } else if (!Double.isNaN(strangersSince)) {
      contestedAt = arrival;
    }
    strangersSince = Double.NaN;
    cameras.put(frame.camera(), camera);
    camera.take(frame, arrival);
    if (alignClocks(arrival)) {
      fresh = true;
      newest = stamp + camera.skew;
    }
    newest = Math.max(newest, stamp + camera.skew);
    newestArrival = arrival;
    return Optional.of(new Shot(camera.index, stamp + camera.skew, camera.timeVariance(), fresh));
  }

  /** Returns when frames on another clock last came in between, on the cycle's clock. */
  public double contestedAt() {
    return contestedAt;
  }

  /** Damaged packets name cameras that do not exist, and those must not keep real ones out. */
  private OptionalInt freeIndex(double now) {
    if (cameras.size() < MOST_CAMERAS) {
      return OptionalInt.of(cameras.size());
    }
    for (Iterator<CameraClock> all = cameras.values().iterator(); all.hasNext(); ) {
      CameraClock camera = all.next();
      if (now - camera.heardAt() > SAME_CLOCK) {
        all.remove();
        return OptionalInt.of(camera.index);
      }
    }
    return OptionalInt.empty();
  }

  /** Holds every camera's clock against the first that still sends; tells whether any was set. */
  private boolean alignClocks(double arrival) {
    if (arrival - alignedAt < ALIGNING) {
      return false;
    }
    alignedAt = arrival;
    Optional<CameraClock> first =
        cameras.values().stream().filter(CameraClock::isTimed).findFirst();
    boolean set = false;
    for (CameraClock camera : cameras.values()) {
      set |= first.isPresent() && camera.alignWith(first.get());
    }
    cameras.values().forEach(CameraClock::forgetLags);
    return set;
  }

  private boolean takesOver(CameraFrame frame, boolean known, double silence) {
    return silence >= TAKEOVER
        || (known && frame.number() == 0)
        || (known && Math.abs(frame.capturedAt() - strangersSince) >= TAKEOVER);
  }
}
