package org.pitchwork.tracker.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.tracker.kalman.Rig.FRAME;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.TrackedFrame;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.testkit.FakeContext;

class RobotTrackingTest {
  private final Rig rig = new Rig();

  @Test
  void aRobotThatTwoCamerasSeeApartIsOneAndStandsStillWhenOneLosesIt() {
    for (int i = 0; i < 120; i++) {
      rig.deliver(rig.sees(3, Pose.of(0, 0, 0)).frame(0, i, i * FRAME), i * FRAME);
      if (i < 60) {
        rig.deliver(rig.sees(3, Pose.of(0.03, 0, 0)).frame(1, i, i * FRAME), i * FRAME);
      }

      assertThat(rig.latest().robots()).hasSize(1);
      if (i > 5) {
        assertThat(rig.robot().position().x()).isCloseTo(0.015, within(0.003));
        assertThat(rig.robot().velocity().linear().length()).isLessThan(0.08);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"kalman", "plain"})
  void aMissingRobotIsKeptForSomeFramesThenLostAndFoundAgain(String id) {
    Rig any = Rig.of(id);
    any.film(1, t -> any.sees(4, Pose.of(t, 0, 0)));

    any.film(5 * FRAME, t -> {});
    assertThat(any.robot().unseenFor()).isCloseTo(5 * FRAME, within(1e-9));
    assertThat(any.robot().position().x()).isCloseTo(any.latest().time(), within(0.01));

    any.film(2, t -> {});
    assertThat(any.latest().robots()).isEmpty();

    any.film(3 * FRAME, t -> any.sees(4, Pose.of(-2, 1, 0)));
    assertThat(any.robot().position().distanceTo(new Vec2(-2, 1))).isLessThan(0.01);
  }

  @Test
  void aMisreadPatternNeitherMovesNorTurnsNorMakesARobot() {
    rig.film(1, t -> rig.sees(1, Pose.of(0, 0, 0)));

    rig.film(FRAME, t -> rig.sees(1, Pose.of(2, 2, 0)).sees(9, Pose.of(1, 1, 0)));
    rig.film(FRAME, t -> rig.sees(1, Pose.of(0, 0, Math.PI)));

    assertThat(rig.latest().robots()).hasSize(1);
    assertThat(rig.robot().position().length()).isLessThan(0.005);
    assertThat(rig.robot().pose().heading().radians()).isCloseTo(0, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"kalman", "plain"})
  void aSpinGoesSmoothlyThroughHalfATurn(String id) {
    Rig any = Rig.of(id);
    any.film(0.5, t -> any.sees(1, Pose.of(0, 0, 12 * t)));

    any.film(
        2,
        t -> {
          assertThat(any.robot().velocity().angular()).isCloseTo(12, within(0.3));
          any.sees(1, Pose.of(0, 0, 12 * t));
        });
  }

  @Test
  void anotherProgramsTracksAreTakenAsTheyAreAndBridgedWhenOneIsMissing() {
    var robot = new Robot(TeamColor.YELLOW, 2, Pose.of(1, 1, 0), Twist.of(0.7, 0, 0));
    for (int i = 0; i < 15; i++) {
      var frame =
          new TrackedFrame(i, i * FRAME, Optional.empty(), i < 10 ? List.of(robot) : List.of());
      rig.tracker.observe(new Received<>(i * FRAME, VisionPacket.of(frame)));

      assertThat(rig.latest().robots()).hasSize(1);
      assertThat(rig.robot().equals(robot)).isEqualTo(i < 10);
    }
  }

  @Test
  void anotherProgramsTrackIsHeldToARobotsSpeed() {
    var robot = new Robot(TeamColor.BLUE, 2, Pose.of(1, 1, 0), Twist.of(40, 0, -90));
    var frame = new TrackedFrame(0, 0, Optional.empty(), List.of(robot));

    rig.tracker.observe(new Received<>(0, VisionPacket.of(frame)));

    assertThat(rig.robot().velocity()).isEqualTo(Twist.of(6, 0, -50));
  }

  @Test
  void aRegionMasksTheOtherHalfOfASharedField() {
    var context = new FakeContext().set(Region.SETTING, List.of(-5.0, -3.0, 0.0, 3.0));
    var half = new Rig(new KalmanTrackerFactory(), context);

    half.film(1, t -> half.sees(new Vec2(2, 0)).sees(1, Pose.of(1, 0, 0)));
    assertThat(half.latest().ball()).isEmpty();
    half.film(1, t -> half.sees(new Vec2(2, 0)).sees(new Vec2(-2, 0)).sees(1, Pose.of(1, 0, 0)));

    assertThat(half.ball().position().x()).isNegative();
    assertThat(half.latest().robots()).isEmpty();
    assertThatThrownBy(
            () -> new PlainTrackerFactory().create(context.set(Region.SETTING, List.of(1.0))))
        .hasMessageContaining("'region' must be [least x, least y, greatest x, greatest y]");
  }
}
