package org.pitchwork.tracker.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.tracker.kalman.Rig.FRAME;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.api.world.Field;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;

class BallTrackingTest {
  private static final Vec2 SPOT = new Vec2(0.1, 0);
  private static final Pose KICKER = Pose.of(0, 0, 0);
  private static final VisionGeometry.Camera CAMERA =
      new VisionGeometry.Camera(0, new Vec2(1, 1.5), 4);

  private final Rig rig = new Rig();

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 10})
  void aGhostThatIsListedFirstOrAloneCausesNoJump(int frames) {
    rig.film(1, t -> rig.sees(SPOT));

    rig.film(frames * FRAME, t -> rig.sees(new Vec2(3, 0)).sees(SPOT));
    assertThat(rig.ball().position().distanceTo(SPOT)).isLessThan(0.005);
    rig.film(0.5, t -> rig.sees(SPOT));
    rig.film(frames * FRAME, t -> rig.sees(new Vec2(3, 0)));
    assertThat(rig.ball().position().distanceTo(SPOT)).isLessThan(0.005);
  }

  @Test
  void aGhostRightBesideABallInTheOpenIsNoKick() {
    rig.film(1, t -> rig.sees(SPOT));

    rig.film(FRAME, t -> rig.sees(new Vec2(0.18, 0)));

    assertThat(rig.ball().speed()).isLessThan(0.05);
    assertThat(rig.ball().position().distanceTo(SPOT)).isLessThan(0.005);
  }

  @Test
  void aSpareBallDoesNotTakeOverWhileTheRealOneIsHidden() {
    rig.film(0.2, t -> rig.sees(SPOT));
    rig.film(2, t -> rig.sees(new Vec2(3, 3.2)).sees(SPOT));

    rig.film(2, t -> rig.sees(new Vec2(3, 3.2)));

    assertThat(rig.ball().position().distanceTo(SPOT)).isLessThan(0.005);
  }

  @Test
  void aBallThatIsPutIntoPlayReplacesOneThatLiesBeyondTheLines() {
    describeVenue();
    rig.film(1, t -> rig.sees(new Vec2(3, 3.2)));

    rig.film(1.1, t -> rig.sees(new Vec2(3, 3.2)).sees(SPOT));

    assertThat(rig.ball().position().distanceTo(SPOT)).isLessThan(0.005);
  }

  @Test
  void aBallThatLeavesTheCamerasViewDoesNotRollOnForGood() {
    rig.film(0.5, t -> rig.sees(new Vec2(3 * t, 0)));

    rig.film(3, t -> {});

    assertThat(rig.ball().speed()).isZero();
    assertThat(rig.ball().position().x()).isLessThan(6);
  }

  @Test
  void aBallThatIsHiddenAtARobotGoesWithItAndIsMarkedUnseen() {
    rig.film(1, t -> rig.sees(1, KICKER).sees(SPOT));
    DoubleFunction<Pose> dribbling = s -> Pose.of(-0.1 * s * s, 0.2 * s * s, 0.4 * s * s);

    rig.film(2, t -> rig.sees(1, dribbling.apply(t - 1)));

    Vec2 seat = dribbling.apply(rig.latest().time() - 1).toField(SPOT);
    assertThat(rig.ball().position().distanceTo(seat)).isLessThan(0.01);
    assertThat(rig.ball().unseenFor()).isCloseTo(2, within(1e-6));
  }

  @Test
  void onlyTheSixteenMostConfidentBallsOfAFrameCount() {
    List<BallDetection> balls =
        IntStream.range(0, 20).mapToObj(i -> new BallDetection(SPOT, i / 20.0)).toList();

    assertThat(
            Region.of(rig.context.settings()).balls(new CameraFrame(0, 0, 0, 0, balls, List.of())))
        .hasSize(16)
        .allMatch(ball -> ball.confidence() >= 0.2);
  }

  @Test
  void aHiddenBallDoesNotRollThroughAWall() {
    describeVenue();
    rig.film(0.5, t -> rig.sees(new Vec2(0, 1.5 + 3 * t)));

    rig.film(1, t -> {});

    assertThat(rig.ball().position().y()).isCloseTo(Field.DIVISION_B.walls().maxY(), within(0.03));
  }

  @Test
  void aHiddenBallDoesNotRollThroughARobot() {
    Ball rolling = new Ball(new Vec2(1.2, 0), new Vec2(-1.5, 0), 0, 0, 2, BallModel.TYPICAL, 0);
    rig.film(0.7, t -> rig.sees(1, KICKER).sees(rolling.after(t).position()));

    rig.film(1, t -> rig.sees(1, KICKER));

    assertThat(rig.ball().position().distanceTo(SPOT)).isLessThan(0.02);
  }

  @Test
  void aBallSensorIsBelievedOnlyNearTheBallOrWhenThatIsLost() {
    rig.film(1, t -> feel(t).sees(new Vec2(2, 0)));
    assertThat(rig.robot().touchesBall()).isFalse();

    rig.film(1.2, this::feel);

    assertThat(rig.robot().touchesBall()).isTrue();
    assertThat(rig.ball().position().distanceTo(SPOT)).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 3, 6.5})
  void aKickHasItsSpeedAndItsSlideAfterThreeFrames(double speed) {
    Ball kicked = Ball.restingAt(SPOT).kicked(new Vec2(speed, 0), 0);

    kick(kicked, 4 * FRAME);

    Ball truth = kicked.after(3.5 * FRAME);
    assertThat(rig.ball().speed()).isCloseTo(truth.speed(), within(0.1));
    assertThat(rig.ball().after(1).position().distanceTo(truth.after(1).position()))
        .isLessThan(0.15);
  }

  @Test
  void learnsACarpetThatIsNotAsVisionClaims() {
    var carpet = new BallModel(6, 0.6, 0.64, 0.75, 0.5);
    Ball kicked = new Ball(SPOT, Vec2.ZERO, 0, 0, 0, carpet, 0).kicked(new Vec2(4, 0), 0);

    kick(kicked, 3);
    kick(kicked, 3);

    assertThat(rig.ball().model().sliding()).isCloseTo(6, within(0.3));
    assertThat(rig.ball().model().rolling()).isCloseTo(0.6, within(0.02));
    assertThat(rig.ball().model().rollingShare()).isCloseTo(0.64, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 3, 4})
  void oneCameraIsEnoughToFindWhereAChipLands(double climb) {
    Ball chipped = Ball.restingAt(SPOT).kicked(new Vec2(1.1 * climb, 0), climb);

    kick(chipped, chipped.timeToLand() / 2);

    Ball ball = rig.ball();
    assertThat(ball.height()).isCloseTo(climb * climb / (2 * Ball.GRAVITY), within(0.04));
    assertThat(ball.after(ball.timeToLand()).position().x())
        .isCloseTo(chipped.after(chipped.timeToLand()).position().x(), within(0.1));
  }

  private Rig feel(double time) {
    rig.tracker.heard(new Received<>(time, new RobotFeedback(1, true)));
    return rig.sees(1, KICKER);
  }

  private void describeVenue() {
    var geometry =
        new VisionGeometry(Field.DIVISION_B, List.of(CAMERA), Optional.of(BallModel.TYPICAL));
    rig.tracker.observe(new Received<>(rig.time(), VisionPacket.of(geometry)));
  }

  /** Lets the ball lie at the kicker for a second, and kicks it between two frames. */
  private void kick(Ball kicked, double seconds) {
    describeVenue();
    rig.film(1, t -> rig.sees(1, KICKER).sees(SPOT));
    double start = rig.time() - FRAME / 2;
    rig.film(
        seconds,
        t -> {
          Ball ball = kicked.after(t - start);
          double stretch = CAMERA.height() / (CAMERA.height() - ball.height());
          rig.sees(1, KICKER).sees(CAMERA.position().interpolate(ball.position(), stretch));
        });
  }
}
