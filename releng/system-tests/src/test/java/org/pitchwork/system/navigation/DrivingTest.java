package org.pitchwork.system.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.benchmarks.driving.Drill;
import org.pitchwork.benchmarks.driving.Drills;
import org.pitchwork.benchmarks.driving.Outcome;
import org.pitchwork.geometry.ArrivalTime;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.settings.Division;

/** The whole cycle in the simulator, with noise and delay. All times are simulated. */
class DrivingTest {
  private static final Vec2 WEST = new Vec2(-2, 1);
  private static final Vec2 SPOT = new Vec2(-1, 1);
  private static final double RADIUS = RobotSpec.SSL.radius();

  private static Outcome drive(String setup, double seconds, Consumer<Drill> layout) {
    try (var drill = new Drill(setup, Drill.CONDITIONS, 1)) {
      layout.accept(drill);
      return drill.run(seconds, 0.03);
    }
  }

  private static List<Robot> track(Outcome outcome) {
    return outcome.frames().stream().map(frame -> frame.robots().get(0)).toList();
  }

  private static Robot last(Outcome outcome) {
    return track(outcome).get(outcome.frames().size() - 1);
  }

  private static Pose at(Vec2 position) {
    return new Pose(position, Rotation.ZERO);
  }

  @Test
  void freeMoveTakesLittleMoreThanPhysicsDemands() {
    double least = ArrivalTime.onLine(Drills.FREE_MOVE, 0, RobotSpec.SSL.limits());
    assertThat(Drills.freeMove("", 1).seconds().orElseThrow())
        .isBetween(0.95 * least, 1.15 * least);
  }

  @ParameterizedTest
  @ValueSource(strings = {"time-optimal", "pid", "fuzzy"})
  void catchesUpWithMovingTargetAndTurnsToItsHeading(String controller) {
    var pace = new Vec2(1, 0);
    Outcome outcome =
        drive(
            "[controller]\nuse = '" + controller + "'",
            3,
            drill ->
                drill.send(
                    WEST,
                    WEST.negated(),
                    world -> Intent.follow(Pose.of(world.time() - 2, 0, 2.5), pace)));
    double now = outcome.frames().get(outcome.frames().size() - 1).time();
    assertThat(last(outcome).position().distanceTo(new Vec2(now - 2, 0))).isLessThan(0.05);
    assertThat(last(outcome).velocity().linear().distanceTo(pace)).isLessThan(0.15);
    assertThat(last(outcome).pose().heading().radians()).isBetween(2.45, 2.55);
  }

  @Test
  void elevenSwapSidesAtFullSpeedUntouched() {
    for (Outcome outcome : List.of(Drills.swapSides("", 1), Drills.swapOnCircle("", 1))) {
      assertThat(outcome.seconds()).isPresent();
      assertThat(outcome.topSpeed()).isGreaterThan(2.9);
      assertThat(outcome.leastGap(TeamColor.BLUE)).isGreaterThan(0.01);
    }
  }

  @Test
  void elevenCrossOpponentsThatIgnoreThemWithoutBlame() {
    Outcome outcome = Drills.swapThroughOpponents("", 1);
    assertThat(outcome.seconds()).isPresent();
    assertThat(outcome.crashes()).isZero();
  }

  @Test
  void everyKindOfNavigationThreadsStandingRobots() {
    for (String setup : List.of("", "[avoidance]\nuse = 'fuzzy-type2'", Drills.twoStageSetup())) {
      Outcome outcome = Drills.throughStandingRobots(setup, 5);
      assertThat(outcome.seconds().orElseThrow()).as(setup).isLessThan(8);
      assertThat(outcome.touched(TeamColor.YELLOW)).as(setup).isFalse();
    }
  }

  @Test
  void getsBehindTheBallWithoutTouchingIt() {
    Vec2 behind = SPOT.plus(new Vec2(0.17, 0));
    Outcome outcome =
        drive(
            "",
            4,
            drill -> {
              drill.match().simulator().place(Ball.restingAt(SPOT));
              drill.send(
                  WEST,
                  behind,
                  world -> Intent.moveTo(Pose.facing(behind, SPOT)).avoidingBall(0.05));
            });
    assertThat(outcome.seconds().orElseThrow()).isLessThan(2);
    assertThat(outcome.frames()).allMatch(frame -> frame.touches().isEmpty());
  }

  @Test
  void stopsOnTheNearSideOfAnOpponentThatStandsOnTheTarget() {
    Outcome outcome = drive("", 3, drill -> drill.opponent(SPOT).send(WEST, SPOT));
    assertThat(outcome.leastGap(TeamColor.YELLOW)).isBetween(0.005, 0.05);
    assertThat(last(outcome).position().x()).isLessThan(SPOT.x());
    assertThat(last(outcome).velocity().linear().length()).isLessThan(0.1);
  }

  @Test
  void contestsRightUpToAnOpponentWithoutCrashing() {
    Outcome outcome =
        drive(
            "",
            3,
            drill ->
                drill
                    .opponent(SPOT)
                    .send(new Vec2(3, 1), SPOT, world -> Intent.moveTo(at(SPOT)).contesting()));
    assertThat(outcome.touched(TeamColor.YELLOW)).isTrue();
    assertThat(outcome.crashes()).isZero();
  }

  @Test
  void leavesTheDefenseAreaByTheNearestSideThoughToldToStand() {
    Rectangle area = Division.A.field().theirDefenseArea();
    var inside = new Vec2(area.minX() + 0.3, 0.5);
    var outside = new Vec2(area.minX() - RADIUS, 0.5);
    Outcome outcome = drive("", 3, drill -> drill.send(inside, outside, world -> Intent.stand()));
    assertThat(area.distanceTo(last(outcome).position())).isBetween(RADIUS - 0.015, RADIUS + 0.1);
    assertThat(last(outcome).position().y()).isBetween(0.45, 0.55);
  }

  @Test
  void drivesRoundTheDefenseArea() {
    Rectangle area = Division.A.field().theirDefenseArea();
    Outcome outcome = drive("", 8, drill -> drill.send(new Vec2(5.5, 2.5), new Vec2(5.5, -2.5)));
    assertThat(outcome.seconds().orElseThrow()).isLessThan(4.5);
    assertThat(track(outcome)).allMatch(robot -> area.distanceTo(robot.position()) > RADIUS - 0.03);
  }

  @Test
  void doesNotRamAnOpponentWhenToldToDriveBlindly() {
    Outcome outcome =
        drive(
            "",
            2,
            drill ->
                drill.opponent(SPOT).send(WEST, SPOT, world -> Intent.drive(Twist.of(2, 0, 0))));
    assertThat(outcome.topSpeed()).isGreaterThan(1);
    assertThat(outcome.touched(TeamColor.YELLOW)).isFalse();
  }

  @Test
  void twoTeammatesSentToOneSpotSettleApart() {
    Outcome outcome = drive("", 4, drill -> drill.send(WEST, SPOT).send(new Vec2(0, 1), SPOT));
    assertThat(outcome.touched(TeamColor.BLUE)).isFalse();
    assertThat(outcome.frames().get(outcome.frames().size() - 1).robots())
        .allMatch(
            robot ->
                robot.position().distanceTo(SPOT) < 0.3
                    && robot.velocity().linear().length() < 0.15);
  }
}
