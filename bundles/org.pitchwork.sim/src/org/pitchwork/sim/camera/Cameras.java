package org.pitchwork.sim.camera;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Chassis;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.settings.PhysicsSettings;
import org.pitchwork.sim.settings.SimSettings;

/** A grid of overlapping cameras above the field, which all take their pictures at once. */
public final class Cameras {
  public static final int FRAMES_A_SECOND = 60;

  private static final double HEIGHT = 4;
  private static final double OVERLAP = 0.4;
  private static final int FRAMES_BETWEEN_GEOMETRY = 60;

  /** The seconds of the delay that vision admits to in its time stamps. */
  private static final double PROCESSING = 0.01;

  private final List<Camera> cameras = new ArrayList<>();
  private final Mishaps mishaps;
  private final VisionGeometry geometry;
  private final double processing;
  private long frame;

  public Cameras(Field field, Chassis chassis, Settings settings, RandomGenerator random) {
    int count = settings.get(SimSettings.CAMERAS);
    int rows = count >= 4 && count % 2 == 0 ? 2 : 1;
    int columns = count / rows;
    Rectangle floor = field.walls();
    double length = (floor.maxX() - floor.minX()) / columns;
    double width = (floor.maxY() - floor.minY()) / rows;
    var faults = CameraFaults.of(settings);
    var mounts = new ArrayList<VisionGeometry.Camera>();
    for (int id = 0; id < count; id++) {
      int column = id / rows;
      var centre =
          new Vec2(
              floor.minX() + (column + 0.5) * length, floor.minY() + (id % rows + 0.5) * width);
      var mount = new VisionGeometry.Camera(id, centre, HEIGHT);
      mounts.add(mount);
      Rectangle view = Rectangle.around(centre, length + OVERLAP, width + OVERLAP);
      cameras.add(new Camera(mount, view, chassis, faults, random));
    }
    mishaps = new Mishaps(field, settings, random);
    geometry = new VisionGeometry(field, mounts, Optional.of(PhysicsSettings.carpet(settings)));
    processing = Math.min(PROCESSING, SimSettings.fault(settings, SimSettings.VISION_DELAY));
  }

  /** Returns a packet from each camera; now and then the first carries the geometry too. */
  public List<VisionPacket> capture(Truth truth) {
    var packets = new ArrayList<VisionPacket>(cameras.size());
    List<Robot> patterns = mishaps.patterns(truth.robots(), frame);
    for (Camera camera : cameras) {
      var picture =
          new CameraFrame(
              packets.size(),
              frame,
              truth.time(),
              truth.time() + processing,
              camera.balls(truth, mishaps.spareBalls()),
              camera.robots(patterns));
      boolean describe = packets.isEmpty() && frame % FRAMES_BETWEEN_GEOMETRY == 0;
      packets.add(
          new VisionPacket(
              Optional.of(picture), describe ? Optional.of(geometry) : Optional.empty()));
    }
    frame++;
    return packets;
  }
}
