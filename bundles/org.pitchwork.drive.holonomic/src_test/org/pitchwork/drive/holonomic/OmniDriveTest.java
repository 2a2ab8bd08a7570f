package org.pitchwork.drive.holonomic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.core.input.InputException;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.testkit.FakeContext;

class OmniDriveTest {
  private final FakeContext context = new FakeContext();

  private DriveKinematics drive() {
    return new OmniDriveFactory().create(context);
  }

  static void assertClose(Twist actual, Twist expected, double tolerance) {
    assertThat(actual.linear().distanceTo(expected.linear())).isLessThan(tolerance);
    assertThat(actual.angular()).isCloseTo(expected.angular(), within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({
    "10, 10, 10, 10, 0, 0, 3",
    "-32.08, -26.19, 26.19, 32.08, 1, 0, 0",
    "18.52, -26.19, -26.19, 18.52, 0, 1, 0"
  })
  void theGrsimPresetMatchesWhatWasMeasuredInGrsim(
      double a, double b, double c, double d, double ahead, double left, double turn) {
    context.set(OmniDriveFactory.PRESET, "grsim");
    var wheels = WheelSpeeds.of(a, b, c, d);
    Twist body = Twist.of(ahead, left, turn);
    assertClose(drive().toBody(wheels), body, 0.001);
    assertThat(drive().toWheels(body).speeds())
        .zipSatisfy(wheels.speeds(), (x, y) -> assertThat(x).isCloseTo(y, within(0.01)));
  }

  @Test
  void theThesisRobotGearsItsFrontLeftMotor() {
    double rim = -Math.cos(Math.toRadians(33));
    assertThat(drive().toWheels(Twist.of(1, 0, 0)).speeds().get(0))
        .isCloseTo(2 * rim / 0.061 * 72 / 20, within(1e-9));
  }

  @Test
  void theThesisRobotReachesFullSpeedEveryWayWhileTurning() {
    for (int degrees = 0; degrees < 360; degrees += 3) {
      var velocity = new Twist(Vec2.polar(3, Rotation.ofDegrees(degrees)), 9);
      assertThat(drive().limit(velocity)).isEqualTo(velocity);
    }
  }

  @Property(tries = 100, seed = "1")
  void anyThreeWheelsGiveTheVelocityBack(
      @ForAll @DoubleRange(min = 20, max = 160) double second,
      @ForAll @DoubleRange(min = 200, max = 340) double third,
      @ForAll @DoubleRange(min = -5, max = 5) double ahead) {
    context.set(OmniDriveFactory.WHEEL_ANGLES, List.of(0.0, second, third));
    context.set(Motors.WHEEL_SIGNS, List.of(1.0, -1.0, 1.0));
    Twist velocity = Twist.of(ahead, 0.7, -4);
    assertClose(drive().toBody(drive().toWheels(velocity)), velocity, 1e-8);
  }

  @Test
  void saturationScalesAllWheelsTogether() {
    Twist wanted = Twist.of(8, -4, 20);
    Twist limited = drive().limit(wanted);
    assertClose(limited, wanted.times(limited.angular() / 20), 1e-9);
    assertThat(drive().toWheels(limited).speeds().stream().mapToDouble(Math::abs).max().orElse(0))
        .isCloseTo(450, within(1e-9));
  }

  @Test
  void aSettingOverridesThePreset() {
    context.set(OmniDriveFactory.PRESET, "grsim").set(Motors.GEAR_RATIO, 2.0);
    context.set(Motors.WHEEL_SIGNS, List.of(-1.0, 1.0, 1.0, 1.0));
    assertThat(drive().toWheels(Twist.of(0, 0, 3)).speeds().get(0)).isCloseTo(-20, within(1e-9));
  }

  @Test
  void wheelsThatCannotMoveEveryWayAreRefused() {
    for (List<Double> angles :
        List.of(List.<Double>of(), List.of(90.0, 270.0), List.of(0.0, 180.0, 360.0))) {
      context.set(OmniDriveFactory.WHEEL_ANGLES, angles);
      assertThatThrownBy(this::drive)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("three different angles");
    }
  }

  @Test
  void signsMustMatchTheWheels() {
    context.set(Motors.WHEEL_SIGNS, List.of(1.0, -1.0));
    assertThatThrownBy(this::drive).hasMessageContaining("each of the 4 wheels");
  }
}
