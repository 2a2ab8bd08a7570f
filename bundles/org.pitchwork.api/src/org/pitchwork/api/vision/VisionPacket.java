package org.pitchwork.api.vision;

import java.util.Optional;

/** One message of a vision system: detections, geometry or both. */
public record VisionPacket(Optional<CameraFrame> frame, Optional<VisionGeometry> geometry) {
  public static VisionPacket of(CameraFrame frame) {
    return new VisionPacket(Optional.of(frame), Optional.empty());
  }

  public static VisionPacket of(VisionGeometry geometry) {
    return new VisionPacket(Optional.empty(), Optional.of(geometry));
  }
}
