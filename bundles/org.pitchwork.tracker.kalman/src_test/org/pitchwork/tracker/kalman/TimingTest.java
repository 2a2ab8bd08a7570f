package org.pitchwork.tracker.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.tracker.kalman.Rig.FRAME;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;

/** Frames as real networks and clocks deliver them. */
class TimingTest {
  @ParameterizedTest
  @ValueSource(strings = {"kalman", "plain"})
  void lateCopiesOfEveryPacketChangeNothing(String id) {
    Rig once = Rig.of(id);
    Rig twice = Rig.of(id);
    var frames = new ArrayList<CameraFrame>();
    for (int i = 0; i < 120; i++) {
      double t = i * FRAME;
      frames.add(once.sees(1, Pose.of(t, 0, t)).sees(new Vec2(0, 1 + t)).frame(0, i, t));
      once.deliver(frames.get(i), t);
      twice.deliver(frames.get(i), t);
      if (i >= 2) {
        twice.deliver(frames.get(i - 2), (i - 2) * FRAME + 0.04);
      }

      assertThat(twice.latest()).isEqualTo(once.latest());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"kalman", "plain"})
  void speedComesFromCaptureTimesWhateverThePaceOfDelivery(String id) {
    Rig rig = Rig.of(id);
    for (int i = 0; i < 120; i++) {
      int burst = i / 7;
      rig.deliver(rig.sees(1, Pose.of(i * FRAME, 0, 0)).frame(0, i, i * FRAME), 14 * burst * FRAME);
    }

    assertThat(rig.robot().velocity().linear().x()).isCloseTo(1, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(strings = {"kalman", "plain"})
  void aClockMayStartBelowZeroAndStartAgain(String id) {
    Rig rig = Rig.of(id);
    for (int i = 0; i < 90; i++) {
      rig.deliver(rig.sees(1, Pose.of(i * FRAME, 0, 0)).frame(0, i, i * FRAME - 1), i * FRAME);
      assertThat(rig.latest().time()).isEqualTo(i * FRAME - 1);
    }
    rig.deliver(rig.sees(1, Pose.of(2, 0, 0)).sees(Vec2.ZERO).frame(0, 30_060, 500), 501);
    assertThat(rig.latest().time()).isEqualTo(500);

    rig.deliver(rig.sees(2, Pose.of(-3, 0, 0)).frame(0, 0, -1), 501 + FRAME);

    assertThat(rig.latest().time()).isEqualTo(-1);
    assertThat(rig.latest().robots()).extracting(Robot::id).containsExactly(2);
    assertThat(rig.latest().ball()).isEmpty();
  }

  @Test
  void unevenStampsLeaveTheBallsSpeedSteady() {
    var rig = new Rig();
    var speeds = new ArrayList<Double>();
    double last = 0;
    for (int i = 0; i < 150; i++) {
      double t = i * 0.0133;
      last = i == 101 ? last : t + (i % 2 == 0 ? 0.004 : -0.004);
      rig.deliver(rig.sees(new Vec2(3 * t - 3, 0)).frame(0, i, last), t);
      speeds.add(rig.ball().speed());
    }

    assertThat(speeds.subList(30, 150)).allSatisfy(it -> assertThat(it).isBetween(2.85, 3.15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"kalman", "plain"})
  void camerasThatShareTimeAndNumberAreAllUsed(String id) {
    Rig rig = Rig.of(id);
    for (int i = 0; i < 60; i++) {
      for (int camera = 0; camera < 4; camera++) {
        rig.deliver(rig.sees(camera, Pose.of(camera, 0, 0)).frame(camera, i, i * FRAME), i * FRAME);
        assertThat(rig.latest().robots()).hasSize(i == 0 ? camera + 1 : 4);
      }
      assertThat(rig.latest().robots()).allMatch(robot -> robot.unseenFor() == 0);
    }
  }

  @Test
  void aSecondSenderOnAnotherClockIsReportedAndFollowedOnlyOnceItIsAlone() {
    var rig = new Rig();
    for (int i = 1; i < 120; i++) {
      double t = i * FRAME;
      if (i < 60) {
        rig.deliver(rig.sees(1, Pose.of(0, 0, 0)).frame(0, i, t), t);
      }
      rig.deliver(rig.sees(2, Pose.of(1, 1, 0)).frame(0, 500 + i, 900 + t), t + 0.001);
      if (i < 62 || i > 70) {
        assertThat(rig.latest().robots()).extracting(Robot::id).isEqualTo(List.of(i < 62 ? 1 : 2));
      }
    }

    assertThat(rig.context.status().reason()).startsWith("two vision systems");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-37, -0.2, 0.08, 0.4})
  void aCameraWhoseComputerKeepsAnotherTimeIsUsedAllTheSame(double skew) {
    var rig = new Rig();
    for (int i = 1; i < 150; i++) {
      double t = i * FRAME;
      rig.deliver(rig.sees(1, Pose.of(0, 0, 0)).frame(0, i, t), t);
      rig.deliver(rig.sees(2, Pose.of(2 + t, 0, 0)).frame(1, i, t + skew), t + 0.002);
    }

    assertThat(rig.latest().robots()).hasSize(2).allMatch(robot -> robot.unseenFor() < 0.005);
    assertThat(rig.latest().robots().get(1).velocity().linear().x()).isCloseTo(1, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-3600, -0.4, 2})
  void aCameraWhoseClockIsSetInMidPlayIsFoundAgain(double jump) {
    var rig = new Rig();
    for (int i = 1; i < 300; i++) {
      double t = i * FRAME;
      rig.deliver(rig.sees(1, Pose.of(0, 0, 0)).frame(0, i, t), t);
      rig.deliver(rig.sees(2, Pose.of(2, 0, 0)).frame(1, i, i < 100 ? t : t + jump), t);
    }
    assertThat(rig.latest().robots()).hasSize(2).allMatch(robot -> robot.unseenFor() < 0.02);
  }

  @Test
  void aFrozenCameraIsNotTakenForOneWhoseClockWasSet() {
    var rig = new Rig();
    CameraFrame frozen = rig.sees(2, Pose.of(2, 0, 0)).frame(1, 1, FRAME);
    for (int i = 1; i < 120; i++) {
      rig.deliver(rig.sees(1, Pose.of(0, 0, 0)).frame(0, i, i * FRAME), i * FRAME);
      rig.deliver(frozen, i * FRAME);
    }
    assertThat(rig.latest().robots()).extracting(Robot::id).containsExactly(1);
  }

  @Test
  void aSeventeenthCameraIsUsedOnlyOnceAnotherHasFallenSilent() {
    var rig = new Rig();
    for (int camera = 0; camera < 16; camera++) {
      rig.deliver(rig.frame(camera, 1, 0), 0);
    }
    for (int i = 1; i < 60; i++) {
      rig.deliver(rig.sees(1, Pose.of(0, 0, 0)).frame(99, i, i * FRAME), i * FRAME);
      if (i == 25) {
        assertThat(rig.latest().robots()).isEmpty();
      }
    }
    assertThat(rig.latest().robots()).hasSize(1);
  }
}
