package org.pitchwork.tracker.kalman;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Field;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;

class ChaosTest {
  @ParameterizedTest
  @CsvSource({"kalman, 0.02", "kalman, 0.2", "kalman, 2", "plain, 0.2"})
  void everyNumberStaysFiniteWhateverTheCamerasSend(String id, double scatter) {
    Rig rig = Rig.of(id);
    var random = new SplittableRandom(7);
    var cameras =
        List.of(
            new VisionGeometry.Camera(0, new Vec2(2, 0), 4),
            new VisionGeometry.Camera(1, new Vec2(-2, 0), 3));
    rig.tracker.observe(
        new Received<>(
            0, VisionPacket.of(new VisionGeometry(Field.DIVISION_B, cameras, Optional.empty()))));
    double[] steps = {0, 0, 1e-9, 1e-4, 0.004, 0.016, 0.016, 0.016, -0.01, 0.1};
    double time = 1.8e9;
    for (int i = 0; i < 6000; i++) {
      time += steps[random.nextInt(steps.length)] + (random.nextInt(900) == 0 ? -50 : 0);
      for (int things = random.nextInt(5); things > 0; things--) {
        var place = new Vec2(scatter * random.nextGaussian(), scatter * random.nextGaussian());
        if (random.nextBoolean()) {
          rig.sees(place.plus(new Vec2(Math.sin(3 * time), 0)));
        } else {
          rig.sees(random.nextInt(-1, 18), Pose.of(place.x(), place.y(), random.nextDouble(7)));
        }
      }
      rig.deliver(rig.frame(random.nextInt(3), i, time), i * 0.005);

      Estimate estimate = rig.tracker.predict(i * 0.005).orElseThrow();
      assertThat(estimate.robots())
          .allMatch(it -> it.pose().isFinite() && it.velocity().isFinite());
      assertThat(estimate.ball().stream())
          .allMatch(
              it -> it.restingPoint().isFinite() && Double.isFinite(it.height() + it.climb()));
    }
  }
}
