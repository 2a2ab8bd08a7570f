package org.pitchwork.api.vision;

import java.util.Optional;

/**
 * One message of a vision system: detections, geometry or both.
 *
 * @param tracked another program's tracks. The frame then holds their positions as detections, so a
 *     tracker may ignore this.
 */
public record VisionPacket(
    Optional<CameraFrame> frame,
    Optional<VisionGeometry> geometry,
    Optional<TrackedFrame> tracked) {
  /** Makes a packet of raw vision. */
  public VisionPacket(Optional<CameraFrame> frame, Optional<VisionGeometry> geometry) {
    this(frame, geometry, Optional.empty());
  }

  public static VisionPacket of(CameraFrame frame) {
    return new VisionPacket(Optional.of(frame), Optional.empty());
  }

  public static VisionPacket of(VisionGeometry geometry) {
    return new VisionPacket(Optional.empty(), Optional.of(geometry));
  }

  public static VisionPacket of(TrackedFrame tracked) {
    return new VisionPacket(
        Optional.of(tracked.asDetections()), Optional.empty(), Optional.of(tracked));
  }
}
