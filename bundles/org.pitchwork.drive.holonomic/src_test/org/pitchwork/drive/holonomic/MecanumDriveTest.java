package org.pitchwork.drive.holonomic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.geometry.Twist;
import org.pitchwork.testkit.FakeContext;

class MecanumDriveTest {
  private final FakeContext context =
      new FakeContext()
          .set(Motors.WHEEL_RADIUS, 0.5)
          .set(Motors.GEAR_RATIO, 1.0)
          .set(MecanumDriveFactory.WHEELBASE, 1.0)
          .set(MecanumDriveFactory.TRACK, 0.5);

  private DriveKinematics drive() {
    return new MecanumDriveFactory().create(context);
  }

  @Test
  void drivesStrafesAndTurnsInTheUsualPattern() {
    assertThat(drive().toWheels(Twist.of(1, 0, 0)).speeds()).containsExactly(2.0, 2.0, 2.0, 2.0);
    assertThat(drive().toWheels(Twist.of(0, 1, 0)).speeds()).containsExactly(-2.0, 2.0, 2.0, -2.0);
    assertThat(drive().toWheels(Twist.of(0, 0, 1)).speeds()).containsExactly(-1.5, 1.5, -1.5, 1.5);
  }

  @Test
  void theWheelOrderIsTheUsers() {
    context.set(
        MecanumDriveFactory.WHEEL_ORDER,
        List.of("front-right", "back-right", "back-left", "front-left"));
    assertThat(drive().toWheels(Twist.of(0, 1, 0)).speeds()).containsExactly(2.0, -2.0, 2.0, -2.0);
    Twist velocity = Twist.of(0.3, -1.2, 2);
    OmniDriveTest.assertClose(drive().toBody(drive().toWheels(velocity)), velocity, 1e-9);
  }

  @Test
  void aMisspeltCornerIsRefusedWithTheRightNames() {
    context.set(
        MecanumDriveFactory.WHEEL_ORDER,
        List.of("front-left", "front-right", "rear-left", "rear-right"));
    assertThatThrownBy(this::drive).hasMessageContaining("back-left, back-right");
  }
}
