package org.pitchwork.system.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.control.MotionController;
import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.api.control.Surroundings;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.stage.Stage;
import org.pitchwork.api.stage.StageFactory;
import org.pitchwork.cli.JsonLines;
import org.pitchwork.cli.mpc.ProblemReader;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.lab.LabSetup;
import org.pitchwork.mpc.support.ClosedLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.system.Product;
import org.pitchwork.system.Stack;
import org.pitchwork.testkit.FakeContext;

/** The controller with its own model as the plant, as in IPOPT's reference runs. */
class ModelLoopTest {
  private static final List<JsonNode> PROBLEMS =
      JsonLines.read(
          TextFile.read(Product.ROOT.resolve("examples/navigation/problems.jsonl")), json -> json);
  private static final MotionLimits UNLIMITED = new MotionLimits(99, 99, 99, 99, 99);
  private static final double STEP = 0.2;

  private final Plugins plugins = Stack.plugins();

  @Test
  void thePresetCostsWhatIpoptsClosedLoopsCost() {
    List<JsonNode> arriving =
        PROBLEMS.stream().filter(it -> it.at("/ipopt/steps").isNumber()).toList();
    assertThat(arriving).hasSize(6);
    for (JsonNode problem : arriving) {
      assertThat(closedLoopCost(problem))
          .as(problem.get("id").asText())
          .isCloseTo(problem.at("/ipopt/closed_loop_cost").asDouble(), withinPercentage(1));
    }
  }

  @Test
  void itSticksInTheNarrowCorridorAndSolvesWithoutAllocating() {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    var loop = new ClosedLoop(ProblemReader.problem(PROBLEMS.get(PROBLEMS.size() - 1)));
    loop.step(100);
    long before = threads.getCurrentThreadAllocatedBytes();
    while (!loop.stuck() && loop.steps() < 200) {
      loop.step(100);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(16L * loop.steps());
    assertThat(loop.stuck()).isTrue();
  }

  @Test
  void theGuidedPresetKeepsThreeOmniWheelsWithinTheirSpeed() {
    Setup setup =
        Setup.parse(
            "[controller]\n"
                + "use = 'nmpc'\n"
                + "[drive]\n"
                + "use = 'omni'\n"
                + "wheel-angles = [60, 180, 300]\n"
                + "motor-speed = 60",
            plugins);
    var context = new FakeContext();
    MotionController controller = make(Slot.CONTROLLER, setup, context);
    DriveKinematics drive = make(Slot.DRIVE, setup, new FakeContext());
    var around = new Surroundings(new Rectangle(-9, -9, 9, 9), 0.09, List.of(), List.of());
    Pose pose = Pose.of(0, 0, 0);
    Pose goal = Pose.of(1, 1, 2);
    for (int step = 0; step < 30; step++) {
      Twist velocity = controller.control(request(pose, goal, around, drive));
      assertThat(drive.toWheels(velocity.toBody(pose.heading())).speeds())
          .allMatch(speed -> Math.abs(speed) < 60.001);
      pose = pose.moved(velocity, STEP);
      context.advance(STEP);
    }
    assertThat(pose.position().distanceTo(goal.position())).isLessThan(0.01);
  }

  private static MotionRequest request(
      Pose pose, Pose goal, Surroundings around, DriveKinematics drive) {
    Path path = Path.of(pose.position(), goal.position());
    return new MotionRequest(
        pose,
        Twist.ZERO,
        Twist.ZERO,
        path,
        goal.heading(),
        Vec2.ZERO,
        UNLIMITED,
        around,
        STEP,
        Optional.of(drive));
  }

  private double closedLoopCost(JsonNode problem) {
    Setup setup =
        Setup.parse(
            LabSetup.paper().replace("horizon = 20", "horizon = " + problem.get("N")), plugins);
    var context = new FakeContext();
    MotionController controller = make(Slot.CONTROLLER, setup, context);
    DriveKinematics drive = make(Slot.DRIVE, setup, new FakeContext());
    var circles = new ArrayList<Shape>();
    problem
        .get("circles")
        .forEach(it -> circles.add(new Circle(pose(it).position(), it.get(2).asDouble())));
    var around = new Surroundings(new Rectangle(-9, -9, 9, 9), 0.25, circles, List.of());
    Pose pose = pose(problem.get("start"));
    Pose goal = pose(problem.get("goal"));
    double cost = 0;
    for (int step = 0; step < problem.at("/ipopt/steps").asInt(); step++) {
      pose = pose.moved(controller.control(request(pose, goal, around, drive)), STEP);
      cost += context.values().getOrDefault("nmpc/step-cost", Double.NaN);
      context.advance(STEP);
    }
    assertThat(pose.position().distanceTo(goal.position())).isLessThan(0.0105);
    return cost;
  }

  private <T extends Stage> T make(Slot<T> slot, Setup setup, FakeContext context) {
    StageFactory<T> factory = plugins.require(slot, setup.choice(slot).id());
    factory.settings().forEach(setting -> copy(setting, setup.choice(slot).settings(), context));
    return factory.create(context);
  }

  private static <V> void copy(Setting<V> setting, Settings from, FakeContext to) {
    if (from.isSet(setting)) {
      to.set(setting, from.get(setting));
    }
  }

  private static Pose pose(JsonNode json) {
    return Pose.of(json.get(0).asDouble(), json.get(1).asDouble(), json.get(2).asDouble());
  }
}
