package org.pitchwork.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;

class SensorsAndRadioTest {
  @Test
  void seedDecidesWhatIsSeen() {
    assertThat(seenWith(7)).isEqualTo(seenWith(7)).isNotEqualTo(seenWith(8));
  }

  @Test
  void cleanCamerasReportTheTruthAndBothSeeTheOverlap() {
    var drill = new Drill();
    drill.robot(BLUE, 4, -2, 1, 0);
    List<CameraFrame> frames = frames(drill, Simulator.FRAME);
    assertThat(frames).hasSize(2).allMatch(f -> f.balls().get(0).position().equals(Vec2.ZERO));
    assertThat(frames.get(0).robots().get(0).position()).isEqualTo(new Vec2(-2, 1));
    assertThat(frames.get(1).robots()).isEmpty();
  }

  @Test
  void noiseAndMissingDetectionsAreAsSet() {
    var settings = clean(SimSettings.POSITION_NOISE, 0.01).with(SimSettings.MISSED_BALLS, 0.25);
    var drill = new Drill(Division.B, settings);
    List<Vec2> balls = balls(frames(drill, 20));
    assertThat(balls.size() / 2400.0).isCloseTo(0.75, within(0.03));
    double variance = balls.stream().mapToDouble(at -> at.x() * at.x()).average().orElseThrow();
    assertThat(Math.sqrt(variance)).isCloseTo(0.01, withinPercentage(10));
  }

  @Test
  void camerasDisagreeByTheirOffsets() {
    List<Vec2> balls = balls(frames(with(SimSettings.CAMERA_OFFSET, 0.02), 0.1));
    assertThat(balls.stream().distinct()).hasSize(2).allMatch(at -> at.length() > 0.0199);
  }

  @Test
  void robotHidesABallOnItsFarSideOnly() {
    Drill drill = with(SimSettings.OCCLUSION, 1);
    drill.robot(BLUE, 0, 2.4, 2, Math.PI / 2).withBall();
    assertThat(balls(frames(drill, 0.1))).isEmpty();
    drill.robot(BLUE, 0, 2.4, 2, -Math.PI / 2).withBall();
    assertThat(balls(frames(drill, 0.1))).hasSize(6);
  }

  @Test
  void ghostsComeAtTheRateSet() {
    List<Vec2> balls = balls(frames(with(SimSettings.GHOST_BALLS, 10), 20));
    assertThat(balls.stream().filter(at -> at.length() > 0).count()).isBetween(160L, 240L);
  }

  @Test
  void flyingBallIsSeenFurtherFromTheCamera() {
    var drill = new Drill();
    drill.robot(BLUE, 0, 1.5, 2, 0).withBall().kicks(Kick.chipped(4));
    drill.run(0.3);
    Vec2 seen = balls(frames(drill, Simulator.FRAME)).get(0);
    assertThat(seen.y())
        .isCloseTo(2 * 4 / (4 - drill.ball().height()), within(1e-9))
        .isGreaterThan(2.2);
  }

  @Test
  void picturesArriveLate() {
    Drill drill = with(SimSettings.VISION_DELAY, 0.1);
    VisionSource vision = drill.sim.openVision();
    drill.run(0.1);
    assertThat(vision.poll()).isEmpty();
    drill.run(Simulator.FRAME);
    Received<VisionPacket> first = vision.poll().get(0);
    assertThat(first.time() - first.message().frame().orElseThrow().capturedAt())
        .isCloseTo(0.1, within(1e-9));
    assertThat(first.message().geometry().orElseThrow().field()).isEqualTo(Division.B.field());
  }

  @Test
  void commandsArriveLateAndSilenceStopsTheRobot() {
    Drill drill = with(SimSettings.COMMAND_DELAY, 0.1);
    Drill.Puppet robot = drill.robot(BLUE, 0, -2, 1, 0).drives(1, 0, 0);
    drill.run(0.1);
    assertThat(robot.speed()).isZero();
    drill.run(0.5);
    assertThat(robot.speed()).isCloseTo(1, within(1e-9));
    drill.sim.advance(0.5);
    assertThat(robot.speed()).isLessThan(1e-9);
  }

  @Test
  void robotsAnswerTheCommandsThatTheyHear() {
    var settings = clean(SimSettings.LOST_COMMANDS, 0.5).with(SimSettings.LOST_REPLIES, 0.2);
    var drill = new Drill(Division.B, settings);
    drill.robot(BLUE, 3, -2, 1, 0).withBall();
    drill.run(20);
    var replies = drill.sim.radio(BLUE).poll();
    assertThat(replies.size() / 1200.0).isCloseTo(0.4, within(0.05));
    assertThat(replies.get(replies.size() - 1).message().touchesBall()).isTrue();
  }

  private static Settings clean(Setting<Double> setting, double value) {
    return SimSettings.clean().with(setting, value);
  }

  private static Drill with(Setting<Double> setting, double value) {
    return new Drill(Division.B, clean(setting, value));
  }

  private static List<CameraFrame> frames(Drill drill, double seconds) {
    try (VisionSource vision = drill.sim.openVision()) {
      drill.run(seconds);
      return vision.poll().stream().map(got -> got.message().frame().orElseThrow()).toList();
    }
  }

  private static List<Vec2> balls(List<CameraFrame> frames) {
    return frames.stream().flatMap(f -> f.balls().stream()).map(ball -> ball.position()).toList();
  }

  private static List<VisionPacket> seenWith(long seed) {
    var sim = new Simulator(Division.B, Settings.defaults(), seed);
    Lineup.of(Division.B, BLUE, YELLOW).forEach(sim::place);
    VisionSource vision = sim.openVision();
    sim.advance(1);
    return vision.poll().stream().map(Received::message).toList();
  }
}
