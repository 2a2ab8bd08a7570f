package org.pitchwork.system.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.system.Stack;
import org.pitchwork.testkit.FakeContext;

/** The trackers on what grSim really sent. Frames are counted at 60 a second, from -1 s. */
class CapturesTest {
  private static final int CHIP = 417;
  private static final int APEX = 432;
  private static final int LANDING = 448;
  private static final int HARD_KICK = 570;

  private static final Map<String, Vec2> TRUTH = new HashMap<>();
  private static final List<VisionPacket> CLEAN = Captures.packets(Captures.CLEAN);

  @BeforeAll
  static void readTruth() throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(Captures.TRUTH))) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(","))
          .forEach(
              row ->
                  TRUTH.put(
                      row[0] + row[2] + row[3],
                      new Vec2(Double.parseDouble(row[4]), Double.parseDouble(row[5]))
                          .times(1e-3)));
    }
  }

  @Test
  void theHardKickHasItsSpeedWithinATenthAfterFiveFrames() {
    Ball ball = ballAt(HARD_KICK + 5, track("kalman", CLEAN, frame -> frame));

    double speed = 30 * truth(HARD_KICK + 6).distanceTo(truth(HARD_KICK + 4));
    assertThat(ball.speed()).isCloseTo(speed, withinPercentage(10));
    assertThat(ball.rollingSpeed() / ball.model().rollingShare())
        .isCloseTo(6, withinPercentage(10));
    assertThat(ball.isFlying()).isFalse();
  }

  @Test
  void theChipsLandingIsKnownByItsApex() {
    Ball ball = ballAt(APEX, track("kalman", CLEAN, frame -> frame));

    assertThat(ball.height()).isCloseTo(0.33, within(0.03));
    assertThat(ball.after(ball.timeToLand()).position().distanceTo(truth(LANDING))).isLessThan(0.2);
  }

  @Test
  void aChipThatGoesMissingForFiveFramesStaysOneBall() {
    for (int from : new int[] {CHIP + 3, CHIP + 10, CHIP + 22}) {
      Map<Long, Estimate> estimates =
          track(
              "kalman",
              CLEAN,
              it -> it.number() >= from && it.number() < from + 5 ? blind(it) : it);

      for (int frame = CHIP; frame < LANDING + 40; frame++) {
        assertThat(ballAt(frame, estimates).position().distanceTo(truth(frame)))
            .as("frame %d with a gap from %d", frame, from)
            .isLessThan(frame < from + 7 ? 0.2 : 0.03);
      }
    }
  }

  @Test
  void theCarpetIsLearnedAgainstWhatTheGeometryClaims() {
    Ball ball = ballAt(1170, track("kalman", CLEAN, frame -> frame));

    assertThat(ball.model().sliding()).isCloseTo(10.3, withinPercentage(10));
    assertThat(ball.model().rolling()).isCloseTo(0.7, withinPercentage(3));
  }

  @Test
  void learningTheCamerasHalvesThePlainTrackersError() {
    List<VisionPacket> noisy = Captures.packets(Captures.NOISY);

    double kalman = robotError(track("kalman", noisy, frame -> frame));
    double plain = robotError(track("plain", noisy, frame -> frame));

    assertThat(kalman).isLessThan(0.01).isLessThan(plain / 2);
  }

  @Test
  void misreadingsAndSpareCoversCostNoRobotAndLittleAccuracy() {
    Map<Long, Estimate> estimates =
        track("kalman", Captures.packets(Captures.NOISY), CapturesTest::misread);

    assertThat(robotError(estimates)).isLessThan(0.01);
    estimates.forEach(
        (frame, estimate) ->
            assertThat(estimate.robots())
                .as("frame %d", frame)
                .allMatch(it -> it.velocity().linear().length() < 3 && it.position().y() < 3));
  }

  /** Twice a second, for six frames, one id of either colour is misread or shown elsewhere. */
  private static CameraFrame misread(CameraFrame frame) {
    long spell = frame.number() / 30;
    boolean on = frame.number() > 120 && frame.number() % 30 < 6;
    var robots = new ArrayList<RobotDetection>();
    for (RobotDetection real : frame.robots()) {
      long kind = on && real.id() == spell % 6 ? spell / 6 % 3 : -1;
      robots.add(
          new RobotDetection(
              kind == 0 ? real.team().opponent() : real.team(),
              kind == 1 ? real.id() + 1 : real.id(),
              kind == 2 ? real.position().plus(new Vec2(0.6, 0.6)) : real.position(),
              real.heading(),
              real.confidence()));
    }
    if (frame.camera() == 0 && frame.number() > 120) {
      robots.add(0, new RobotDetection(TeamColor.YELLOW, 3, new Vec2(2, 3.2), Optional.empty(), 1));
    }
    return new CameraFrame(
        frame.camera(), frame.number(), frame.capturedAt(), frame.sentAt(), frame.balls(), robots);
  }

  /** Returns the 95th percentile. */
  private static double robotError(Map<Long, Estimate> estimates) {
    var errors = new ArrayList<Double>();
    for (long frame = 105; frame < 1170; frame++) {
      List<Robot> robots = estimates.get(frame).robots();
      assertThat(robots).hasSize(12);
      for (Robot robot : robots) {
        String name = robot.team().name().toLowerCase(Locale.ROOT) + robot.id();
        errors.add(robot.position().distanceTo(TRUTH.get(frame + name)));
      }
    }
    errors.sort(null);
    return errors.get(errors.size() * 95 / 100);
  }

  private static Map<Long, Estimate> track(
      String id, List<VisionPacket> packets, UnaryOperator<CameraFrame> fault) {
    WorldTracker tracker = Stack.plugins().require(Slot.TRACKER, id).create(new FakeContext());
    var estimates = new HashMap<Long, Estimate>();
    for (VisionPacket packet : packets) {
      CameraFrame frame = fault.apply(packet.frame().orElseThrow());
      tracker.observe(
          new Received<>(
              frame.capturedAt(), new VisionPacket(Optional.of(frame), packet.geometry())));
      estimates.put(frame.number(), tracker.latest().orElseThrow());
    }
    return estimates;
  }

  private static CameraFrame blind(CameraFrame frame) {
    return new CameraFrame(
        frame.camera(),
        frame.number(),
        frame.capturedAt(),
        frame.sentAt(),
        List.of(),
        frame.robots());
  }

  private static Ball ballAt(long frame, Map<Long, Estimate> estimates) {
    return estimates.get(frame).ball().orElseThrow();
  }

  private static Vec2 truth(int frame) {
    return TRUTH.get(frame + "ball0");
  }
}
