package org.pitchwork.api.vision;

import java.util.Optional;

/**
 * One message of a vision system: detections, geometry or both.
 *
 * @param tracked another program's tracks. The frame then holds their positions as detections, so a
 *     tracker may ignore this.
 * @param site the lasers, known obstacles and goals of a mobile base
 */
public record VisionPacket(
    Optional<CameraFrame> frame,
    Optional<VisionGeometry> geometry,
    Optional<TrackedFrame> tracked,
    Optional<SiteReport> site) {
  /** Makes a packet of league vision. */
  public VisionPacket(
      Optional<CameraFrame> frame,
      Optional<VisionGeometry> geometry,
      Optional<TrackedFrame> tracked) {
    this(frame, geometry, tracked, Optional.empty());
  }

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

  public static VisionPacket of(SiteReport site) {
    return new VisionPacket(
        Optional.empty(), Optional.empty(), Optional.empty(), Optional.of(site));
  }

  public static VisionPacket of(TrackedFrame tracked) {
    return new VisionPacket(
        Optional.of(tracked.asDetections()), Optional.empty(), Optional.of(tracked));
  }
}
