package org.pitchwork.system.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.api.control.AvoidanceController;
import org.pitchwork.api.control.Forecast;
import org.pitchwork.api.control.MotionController;
import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.api.control.Surroundings;
import org.pitchwork.api.control.Surroundings.Mover;
import org.pitchwork.api.planning.Path;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.fuzzy.Inference;
import org.pitchwork.fuzzy.RuleBase;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.system.Product;
import org.pitchwork.system.Stack;
import org.pitchwork.testkit.FakeContext;

/** Single answers of controllers and avoidance, for a robot at the origin. */
class OneCycleTest {
  private static final MotionLimits LIMITS = new MotionLimits(3, 2, 5, 10, 30);
  private static final double PERIOD = 0.01;
  private static final Path AHEAD = Path.of(Vec2.ZERO, new Vec2(5, 0));
  private static final Twist CRUISE = Twist.of(1.5, 0, 0);
  private static final TextFile RULES =
      TextFile.read(
          Product.ROOT.resolve(
              "bundles/org.pitchwork.avoidance.fuzzy/src/org/pitchwork/avoidance/fuzzy/avoid.fcl"));

  private final FakeContext context = new FakeContext().watchingLayers();

  private static MotionRequest request(Path path, Twist velocity, Mover... others) {
    var around =
        new Surroundings(Rectangle.around(Vec2.ZERO, 20, 20), 0.09, List.of(), List.of(others));
    return new MotionRequest(
        Pose.of(0, 0, 0),
        velocity,
        velocity,
        path,
        Rotation.of(1),
        Vec2.ZERO,
        LIMITS,
        around,
        PERIOD);
  }

  private static Mover opponent(double x, double y, double radius) {
    return new Mover(new Circle(new Vec2(x, y), radius), Vec2.ZERO, false, false);
  }

  private MotionController controller(String id) {
    return Stack.plugins().require(Slot.CONTROLLER, id).create(context);
  }

  private AvoidanceController avoidance(String id) {
    return Stack.plugins().require(Slot.AVOIDANCE, id).create(context);
  }

  @ParameterizedTest
  @CsvSource({"time-optimal, trajectory", "pid, none", "fuzzy, fuzzy-type2"})
  void staysWithinTheLimitsEvenOnPathsWithRepeatedPoints(String controllerId, String avoidanceId) {
    MotionController controller = controller(controllerId);
    AvoidanceController avoidance = avoidance(avoidanceId);
    var random = new SplittableRandom(1);
    for (int i = 0; i < 300; i++) {
      var corner = new Vec2(random.nextInt(-1, 2), random.nextInt(-1, 2));
      Twist velocity =
          Twist.of(random.nextInt(-2, 3), random.nextInt(-2, 3), random.nextInt(-9, 10));
      Path path = Path.of(Vec2.ZERO, corner, corner.times(random.nextInt(3)));
      MotionRequest request = request(path, velocity, opponent(random.nextInt(2) * 0.5, 0, 0.09));
      Twist command = avoidance.avoid(request, controller.control(request));
      assertThat(command.linear().distanceTo(velocity.linear()))
          .isLessThan(1.001 * LIMITS.braking() * PERIOD);
      assertThat(command.linear().length()).isLessThan(1.001 * LIMITS.speed());
      assertThat(command.angular())
          .isCloseTo(velocity.angular(), within(1.001 * LIMITS.turnAcceleration() * PERIOD));
    }
    assertThat(context.drawings().keySet()).anyMatch(name -> name.startsWith(controllerId + "/"));
  }

  @Test
  void timeOptimalSpeedsUpAndBrakesAtSeparateLimitsAndSlowsOnlyForSharpCorners() {
    MotionController controller = controller("time-optimal");
    Twist fast = Twist.of(2, 0, 0);
    var corner = new Vec2(0.2, 0);
    assertThat(
            controller
                .control(request(Path.of(Vec2.ZERO, corner, new Vec2(4, 0.4)), fast))
                .linear()
                .x())
        .isCloseTo(2.02, within(1e-9));
    assertThat(
            controller
                .control(request(Path.of(Vec2.ZERO, corner, new Vec2(0.2, 4)), fast))
                .linear()
                .x())
        .isCloseTo(1.95, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"trajectory", "fuzzy-type2"})
  void leavesSafeCommandsAloneAndBrakesWhenNothingIsSafe(String id) {
    assertThat(avoidance(id).avoid(request(AHEAD, CRUISE, opponent(1, 2, 0.09)), CRUISE))
        .isEqualTo(CRUISE);
    Twist command = avoidance(id).avoid(request(AHEAD, CRUISE, opponent(5.25, 0, 5)), CRUISE);
    assertThat(command.linear().x()).isLessThan(1.46);
    assertThat(context.drawings().keySet()).anyMatch(name -> name.startsWith(id + "/"));
  }

  @Test
  void heedsWhereTeammatesMeanToGoAndItsOwnForecastEndsAtRest() {
    var crossing = new Forecast(List.of(new Vec2(1, 1), new Vec2(1, 0)), 0.4, 0);
    var mate =
        new Mover(new Circle(new Vec2(1, 1), 0.09), Vec2.ZERO, true, false, Optional.of(crossing));
    AvoidanceController avoidance = avoidance("trajectory");
    assertThat(avoidance.avoid(request(AHEAD, CRUISE, mate), CRUISE)).isNotEqualTo(CRUISE);
    Forecast own = avoidance.forecast().orElseThrow();
    for (double seconds = 0; seconds < 3; seconds += 0.01) {
      assertThat(own.at(seconds).distanceTo(crossing.at(seconds))).isGreaterThan(0.18);
    }
    assertThat(own.at(1.99).distanceTo(own.at(10))).isLessThan(0.001);
  }

  @ParameterizedTest
  @CsvSource({"0.05, -1", "-0.05, 1", "0, 1"})
  void fuzzyAvoidanceTakesTheShorterWayRoundAndTheLeftWhenBothAreAlike(double offset, double side) {
    Twist command =
        avoidance("fuzzy-type2")
            .avoid(request(AHEAD, Twist.ZERO, opponent(0.6, offset, 0.09)), Twist.ZERO);
    assertThat(Math.signum(command.linear().y())).isEqualTo(side);
  }

  @ParameterizedTest
  @CsvSource({
    "20, 0.6, 45, 1.2, 20",
    "45, 0.6, 20, 0.2, -20",
    "45, 0.2, 20, 1.2, -20",
    "70, 0.6, 45, 1.2, -20",
    "95, 3, 95, 1.2, -95"
  })
  void ruleBaseAgreesWithTheRulesThatTheThesisPrints(
      double ar, double dr, double al, double dl, double turn) {
    Inference inference = RuleBase.parse(RULES).newInference();
    inference.evaluate(al, dl, ar, dr);
    assertThat(inference.output(0)).isCloseTo(turn, within(1e-6));
    assertThat(inference.outputHigh(0)).isGreaterThan(inference.outputLow(0));
  }

  @Test
  void usesEditedRulesAndNamesTheFileWhenTheyDoNotFit(@TempDir java.nio.file.Path folder)
      throws IOException {
    java.nio.file.Path file = folder.resolve("mine.fcl");
    context.set(Setting.file("rules", ""), file.toString());
    Files.writeString(file, RULES.text().replaceAll("THEN ta IS \\w+", "THEN ta IS PL"));
    Twist command =
        avoidance("fuzzy-type2")
            .avoid(request(AHEAD, Twist.ZERO, opponent(0.6, -0.05, 0.09)), Twist.ZERO);
    assertThat(command.linear().y()).isNegative();

    Files.writeString(file, RULES.text().replaceAll("\\bal\\b", "left"));
    assertThatThrownBy(() -> avoidance("fuzzy-type2"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("mine.fcl", "'al'");
  }
}
