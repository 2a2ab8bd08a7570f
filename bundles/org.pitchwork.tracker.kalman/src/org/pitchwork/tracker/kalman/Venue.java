package org.pitchwork.tracker.kalman;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tracker.kalman.ball.Carpet;
import org.pitchwork.tracker.kalman.ball.Sighting;
import org.pitchwork.tracker.kalman.camera.Calibration;
import org.pitchwork.tracker.kalman.camera.FrameOrder;
import org.pitchwork.tracker.kalman.camera.Shot;

/** What outlasts a restart of vision: the field, where the cameras hang, and the carpet. */
final class Venue {
  private final Map<Integer, VisionGeometry.Camera> cameras = new HashMap<>();
  private final Carpet carpet = new Carpet();
  private Optional<Field> field = Optional.empty();

  /** With one vision computer for each camera, a packet describes only some of them. */
  void describe(VisionGeometry geometry) {
    for (VisionGeometry.Camera camera : geometry.cameras()) {
      boolean room = cameras.size() < FrameOrder.MOST_CAMERAS || cameras.containsKey(camera.id());
      if (room && camera.position().isFinite() && camera.height() > 10 * Ball.RADIUS) {
        cameras.put(camera.id(), camera);
      }
    }
    field = Optional.of(geometry.field());
    geometry.ballModel().ifPresent(carpet::claim);
  }

  Optional<Field> field() {
    return field;
  }

  Carpet carpet() {
    return carpet;
  }

  /** Makes sightings of one frame's balls; {@code cameraId} is vision's own number. */
  List<Sighting> sightings(
      List<BallDetection> balls, int cameraId, Shot shot, Calibration calibration) {
    VisionGeometry.Camera camera = cameras.get(cameraId);
    double noise = Math.max(calibration.ball().variance(), calibration.position().variance());
    var sightings = new ArrayList<Sighting>(balls.size());
    for (BallDetection ball : balls) {
      Vec2 image = ball.position().minus(calibration.offsets().of(shot.camera()));
      Vec2 tilt =
          camera == null ? Vec2.ZERO : camera.position().minus(image).times(1 / camera.height());
      sightings.add(
          new Sighting(
              shot.time(),
              shot.camera(),
              image,
              tilt,
              noise,
              calibration.seamVariance(),
              shot.timeVariance()));
    }
    return sightings;
  }
}
