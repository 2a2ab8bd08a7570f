package org.pitchwork.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.camera.Cameras;
import org.pitchwork.sim.physics.Chassis;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.settings.SimSettings;

/** One camera looks at blue 2 for 100 s. */
class VenueFaultsTest {
  private static final Robot ROBOT = new Robot(BLUE, 2, Pose.of(1, 1, 0), Twist.ZERO);
  private static final Settings VENUE = Settings.defaults().with(SimSettings.PRESET, "venue");

  @Test
  void eachMisreadingComesAtItsRateAndChangesNothingElse() {
    List<RobotDetection> ids = robots(SimSettings.clean().with(SimSettings.MISREAD_IDS, 1.0));
    List<RobotDetection> colours =
        robots(SimSettings.clean().with(SimSettings.SWAPPED_COLOURS, 1.0));
    List<RobotDetection> headings =
        robots(SimSettings.clean().with(SimSettings.MISREAD_HEADINGS, 1.0));
    Predicate<RobotDetection> upright = it -> it.heading().orElseThrow().radians() == 0;

    // Spells of eight frames on average, of which none starts during another.
    assertThat(ids).hasSize(6000).allMatch(upright.and(it -> it.team() == BLUE));
    assertThat(ids).filteredOn(it -> it.id() != 2).hasSizeBetween(500, 950);
    assertThat(colours).hasSize(6000).allMatch(upright.and(it -> it.id() == 2));
    assertThat(colours).filteredOn(it -> it.team() == YELLOW).hasSizeBetween(500, 950);
    assertThat(headings).hasSize(6000).allMatch(it -> it.id() == 2 && it.team() == BLUE);
    assertThat(headings).filteredOn(upright.negate()).hasSizeBetween(500, 950);
  }

  @Test
  void aHiddenRobotIsMissingForAWhile() {
    assertThat(robots(SimSettings.clean().with(SimSettings.HIDDEN_ROBOTS, 0.3)))
        .hasSizeBetween(4200, 5400);
  }

  @Test
  void sparesLieBeyondTheWalls() {
    CameraFrame frame =
        film(
                SimSettings.clean()
                    .with(SimSettings.SPARE_COVERS, 5)
                    .with(SimSettings.SPARE_BALLS, 2),
                1)
            .get(0);

    Rectangle walls = Field.DIVISION_B.walls();
    assertThat(frame.robots()).filteredOn(it -> !walls.contains(it.position())).hasSize(5);
    assertThat(frame.balls()).filteredOn(it -> !walls.contains(it.position())).hasSize(2);
  }

  @Test
  void theVenuePresetHasThemAllAndWithoutThemIsTheRealisticOne() {
    Settings without = VENUE;
    for (Setting<Double> rate :
        List.of(
            SimSettings.MISREAD_IDS,
            SimSettings.SWAPPED_COLOURS,
            SimSettings.MISREAD_HEADINGS,
            SimSettings.HIDDEN_ROBOTS)) {
      assertThat(SimSettings.fault(VENUE, rate)).isPositive();
      without = without.with(rate, 0.0);
    }
    for (Setting<Integer> spares : List.of(SimSettings.SPARE_COVERS, SimSettings.SPARE_BALLS)) {
      assertThat(SimSettings.count(VENUE, spares)).isPositive();
      without = without.with(spares, 0);
    }

    assertThat(film(without, 100)).isEqualTo(film(Settings.defaults(), 100));
    assertThat(film(VENUE, 100)).isEqualTo(film(VENUE, 100)).isNotEqualTo(film(without, 100));
  }

  /** The figure is that of the first release, which had none of these faults. */
  @Test
  void aSeedGivesTheRealisticPresetThePicturesThatItAlwaysHas() {
    assertThat(film(Settings.defaults(), 100).get(99).robots().get(0).position().x())
        .isEqualTo(0.9932519438973194);
  }

  private static List<RobotDetection> robots(Settings settings) {
    return film(settings, 6000).stream().flatMap(frame -> frame.robots().stream()).toList();
  }

  private static List<CameraFrame> film(Settings settings, int frames) {
    var cameras =
        new Cameras(
            Field.DIVISION_B,
            Chassis.SSL,
            settings.with(SimSettings.CAMERAS, 1),
            new SplittableRandom(1));
    var truth = new Truth(0, Ball.restingAt(Vec2.ZERO), List.of(ROBOT), List.of(), List.of());
    return Stream.generate(() -> cameras.capture(truth).get(0).frame().orElseThrow())
        .limit(frames)
        .toList();
  }
}
