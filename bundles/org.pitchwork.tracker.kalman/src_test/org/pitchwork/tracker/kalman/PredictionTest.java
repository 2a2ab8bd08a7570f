package org.pitchwork.tracker.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.tracker.kalman.Rig.FRAME;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.testkit.FakeContext;

class PredictionTest {
  private final Rig rig =
      new Rig(new KalmanTrackerFactory(), new FakeContext().set(KalmanTrackerFactory.LATENCY, 0.1));

  @Test
  void ourRobotIsMovedByCommandsThatVisionHasNotShownYet() {
    rig.film(1, t -> standAndCommand(t, t > 0.91 ? 0.2 : 0, 0));

    Robot predicted = predicted().robots().get(0);

    assertThat(rig.robot().velocity().linear().length()).isLessThan(0.05);
    assertThat(predicted.velocity().linear().y()).isCloseTo(0.2, within(1e-6));
    assertThat(predicted.position().y()).isCloseTo(0.016, within(0.004));
  }

  @Test
  void aRobotWithoutCommandsKeepsItsVelocityForTheLatencyAndTheAgeOfTheFrame() {
    rig.film(1, t -> rig.sees(2, Pose.of(t, 0, 0)));

    Estimate later = rig.tracker.predict(rig.latest().time() + 0.01).orElseThrow();

    assertThat(later.time() - rig.latest().time()).isCloseTo(0.11, within(1e-9));
    assertThat(later.robots().get(0).position().x()).isCloseTo(later.time(), within(0.01));
    assertThat(rig.tracker.predict(60).orElseThrow().time()).isLessThan(2);
  }

  @Test
  void aSimulatorThatRunsAtHalfSpeedIsNotPredictedTooFar() {
    for (int i = 0; i < 200; i++) {
      rig.deliver(rig.sees(2, Pose.of(i * FRAME, 0, 0)).frame(0, i, i * FRAME), 2 * i * FRAME);
    }

    Estimate later = rig.tracker.predict(2 * 199 * FRAME).orElseThrow();

    assertThat(later.time() - rig.latest().time()).isCloseTo(0.1, within(0.005));
  }

  @Test
  void aRobotThatBacksOffTakesTheBallOnlyIfItDribbles() {
    var seat = new Vec2(0, 0.1);
    rig.film(1, t -> standAndCommand(t, t > 0.88 ? -0.4 : 0, 0).sees(seat));
    assertThat(predicted().ball().orElseThrow().position().y()).isCloseTo(0.1, within(0.005));

    rig.film(1, t -> standAndCommand(t, t > 1.88 ? -0.4 : 0, 1).sees(seat));
    assertThat(predicted().ball().orElseThrow().position().y()).isLessThan(0.085);
  }

  @Test
  void robotsThatIgnoreTheirCommandsLeaveTheLatencyAlone() {
    rig.film(20, t -> standAndCommand(t, Math.sin(2 * t) + Math.sin(0.7 * t), 0));

    predicted();

    assertThat(rig.context.values()).containsEntry("tracker/latency", 0.1);
  }

  @Test
  void theLatencyOfARobotThatSlipsAndLagsIsFoundAndFollowedWhenItChanges() {
    var sent = new ArrayList<Double>();
    double[] placeAndSpeed = {0, 0};
    for (int frames : new int[] {3, 8}) {
      rig.film(
          40,
          t -> {
            // It does four fifths of what it is told, and takes a frame, on average, to get there.
            double told = sent.size() > frames ? sent.get(sent.size() - 1 - frames) : 0;
            placeAndSpeed[1] += (0.8 * told - placeAndSpeed[1]) / 2;
            placeAndSpeed[0] += placeAndSpeed[1] * FRAME;
            sent.add(1.2 * Math.sin(1.7 * t) + Math.sin(0.7 * t));
            rig.sees(1, Pose.of(placeAndSpeed[0], 0, 0));
            rig.tracker.commanded(t, List.of(command(sent.get(sent.size() - 1), 0)));
          });
      predicted();

      assertThat(rig.context.values().get("tracker/latency"))
          .isCloseTo((frames + 1) * FRAME, within(FRAME / 2));
    }
  }

  private static RobotCommand command(double ahead, double dribble) {
    return new RobotCommand(1, Twist.of(ahead, 0, 0), WheelSpeeds.of(), Optional.empty(), dribble);
  }

  /** The robot faces +y. The command answers the frame before. */
  private Rig standAndCommand(double time, double ahead, double dribble) {

    rig.tracker.commanded(time - FRAME, List.of(command(ahead, dribble)));
    return rig.sees(1, Pose.of(0, 0, Math.PI / 2));
  }

  private Estimate predicted() {
    return rig.tracker.predict(rig.latest().time()).orElseThrow();
  }
}
