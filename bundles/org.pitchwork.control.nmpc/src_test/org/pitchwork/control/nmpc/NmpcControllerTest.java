package org.pitchwork.control.nmpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.control.MotionController;
import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.api.control.Surroundings;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.core.input.InputException;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.testkit.FakeContext;

class NmpcControllerTest {
  private static final double PERIOD = 0.1;

  private final FakeContext context = new FakeContext();
  private final MotionController controller = new NmpcFactory().create(context);

  private Twist control(Pose pose, Twist last, Pose goal, Shape... keepOuts) {
    context.advance(PERIOD);
    return controller.control(
        new MotionRequest(
            pose,
            last,
            last,
            Path.of(pose.position(), goal.position()),
            goal.heading(),
            Vec2.ZERO,
            RobotSpec.SSL.limits(),
            new Surroundings(new Rectangle(-9, -9, 9, 9), 0.09, List.of(keepOuts), List.of()),
            PERIOD));
  }

  @Test
  void turnsTheShortWayAcrossHalfATurn() {
    assertThat(control(Pose.of(0, 0, 3), Twist.ZERO, Pose.of(0, 0, -3)).angular()).isPositive();
    assertThat(control(Pose.of(0, 0, -3), Twist.ZERO, Pose.of(0, 0, 3)).angular()).isNegative();
  }

  @Test
  void aFailedSolveIsReportedAndBrakes() {
    Twist moving = Twist.of(1, 0, 0);
    Twist command = control(Pose.of(0, 0, 0), moving, Pose.of(Double.NaN, 0, 0));
    assertThat(command).isEqualTo(RobotSpec.SSL.limits().approach(moving, Twist.ZERO, PERIOD));
    assertThat(context.status().level()).isEqualTo(Status.Level.ERROR);

    context.advance(2);
    control(Pose.of(0, 0, 0), Twist.ZERO, Pose.of(1, 0, 0));
    assertThat(context.status()).isEqualTo(Status.OK);
  }

  @Test
  void refusesWeightsForTooFewStates() {
    assertThatThrownBy(() -> new NmpcFactory().create(context.set(Tuning.Q, List.of(1.0, 1.0))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("three weights");
  }
}
