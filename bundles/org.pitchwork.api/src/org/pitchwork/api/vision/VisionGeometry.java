package org.pitchwork.api.vision;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.api.world.Field;
import org.pitchwork.geometry.Vec2;

/**
 * The venue as the vision system describes it.
 *
 * @param ballModel what vision claims of the carpet, which need not be true
 */
public record VisionGeometry(Field field, List<Camera> cameras, Optional<BallModel> ballModel) {
  public VisionGeometry {
    cameras = List.copyOf(cameras);
  }

  /** Where a camera hangs: {@code height} metres above the point {@code position}. */
  public record Camera(int id, Vec2 position, double height) {}
}
