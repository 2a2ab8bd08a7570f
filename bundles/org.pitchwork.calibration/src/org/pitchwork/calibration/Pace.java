package org.pitchwork.calibration;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.VisionPacket;

/**
 * Notices a simulator that falls behind real time. It then gets several commands for one step,
 * which changes its robots: grSim's kick twice, and a fifth softer.
 */
final class Pace {
  private static final double SLOWEST = 0.88;

  /** Seconds; a longer step of vision's clock is a restart, and a shorter run tells nothing. */
  private static final double JUMP = 2;

  private int camera = -1;
  private double captured;
  private double arrived;
  private double seen;
  private double waited;

  void add(List<Received<VisionPacket>> packets) {
    for (Received<VisionPacket> packet : packets) {
      packet
          .message()
          .frame()
          .filter(frame -> camera < 0 || frame.camera() == camera)
          .ifPresent(frame -> add(frame, packet.time()));
    }
  }

  /** Returns why the measurements cannot be trusted, if so. */
  Optional<String> trouble() {
    return waited > JUMP && seen < SLOWEST * waited
        ? Optional.of(
            "vision's clock ran at "
                + Math.round(100 * seen / waited)
                + "% of real time; use a quieter computer")
        : Optional.empty();
  }

  private void add(CameraFrame frame, double arrival) {
    if (camera >= 0 && Math.abs(frame.capturedAt() - captured) < JUMP) {
      seen += frame.capturedAt() - captured;
      waited += arrival - arrived;
    }
    camera = frame.camera();
    captured = frame.capturedAt();
    arrived = arrival;
  }
}
