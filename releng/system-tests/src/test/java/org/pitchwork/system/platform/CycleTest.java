package org.pitchwork.system.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.planning.PathPlannerFactory;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.LayerReport;
import org.pitchwork.runtime.report.NamedValue;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.system.Stack;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;

/**
 * The cycle as a plugin and its watchers see it, with a robot that stands still in front of the
 * camera.
 */
class CycleTest {
  private static final String STRAIGHT = "[planner]\nuse = 'straight'\n";

  private final Plugins plugins = Stack.plugins();
  private final StraightPlanners straight = new StraightPlanners();
  private final List<TeamLoop> teams = new ArrayList<>();
  private int frame;

  private static final class StraightPlanners implements PathPlannerFactory {
    final List<Long> draws = new ArrayList<>();

    @Override
    public String id() {
      return "straight";
    }

    @Override
    public String description() {
      return "Ignores obstacles.";
    }

    @Override
    public PathPlanner create(StageContext context) {
      return request -> {
        Path path = Path.of(request.start(), request.goal());
        draws.add(context.random().nextLong());
        context.layer("straight/line").line(path.points(), Color.WHITE);
        context.gauge("straight/length", "m").set(path.length());
        return new PlanResult.Found(path);
      };
    }
  }

  @AfterEach
  void closeTeams() {
    teams.forEach(TeamLoop::close);
  }

  @Test
  void layersAndValuesAreCollectedOnlyWhileWatched() {
    TeamLoop team = team(STRAIGHT, 1);
    CycleReport unwatched = run(team, 20);
    assertThat(unwatched.layers()).isEmpty();
    assertThat(unwatched.values()).isEmpty();
    assertThat(team.layerNames()).contains("straight/line");

    team.watchLayers(name -> name.startsWith("straight/"));
    team.watchValues(true);
    CycleReport watched = run(team, 2);
    assertThat(watched.layers()).extracting(LayerReport::name).containsExactly("straight/line");
    assertThat(watched.layers().get(0).drawings()).hasSize(1);
    assertThat(watched.values()).extracting(NamedValue::name).contains("straight/length/3");
  }

  @Test
  void aSeedDecidesAStagesRandomNumbers() {
    assertThat(drawsWithSeed(7))
        .isNotEmpty()
        .isEqualTo(drawsWithSeed(7))
        .isNotEqualTo(drawsWithSeed(8));
  }

  @Test
  void aChangedSetupSwapsThePlannerBetweenTwoCycles() {
    TeamLoop team = team("[planner]\nuse = 'rrt'\n", 1);
    assertThat(stage(run(team, 20), "planner").plugin()).isEqualTo("rrt");
    team.apply(Setup.parse(STRAIGHT, plugins));
    CycleReport next = run(team, 1);
    assertThat(stage(next, "planner").plugin()).isEqualTo("straight");
    assertThat(speed(next)).isPositive();
  }

  @Test
  void aPlannerThatGoesBrakesTheRobotsAndTheDefaultTakesOver() {
    TeamLoop team = team(STRAIGHT, 1);
    assertThat(speed(run(team, 20))).isPositive();
    plugins.remove(straight);
    assertThat(run(team, 1).commands()).containsExactly(RobotCommand.stop(3));
    CycleReport later = run(team, 90);
    assertThat(speed(later)).isPositive();
    assertThat(stage(later, "planner").status().reason())
        .startsWith("the planner plugin 'straight' is gone; using");
  }

  @Test
  void aTreeThatCannotLoadLeavesTheOldOneRunning() {
    TeamLoop team = team("", 1);
    team.apply(Setup.parse("tree = 'nowhere.xml'", plugins));
    CycleReport report = run(team, 20);
    assertThat(speed(report)).isPositive();
    assertThat(stage(report, "tree").status().reason())
        .contains("the old tree keeps running", "nowhere.xml");
  }

  @Test
  void aNodeLibraryThatThrowsLeavesTheOldTreeRunning() {
    TeamLoop team = team("", 1);
    plugins.add(
        new NodeLibrary() {
          @Override
          public String id() {
            return "broken";
          }

          @Override
          public String description() {
            return "Lacks a class.";
          }

          @Override
          public List<NodeType> nodeTypes() {
            throw new NoClassDefFoundError("Gone");
          }
        });
    team.apply(Setup.parse("tree = 'soccer:simple.xml'", plugins));
    assertThat(stage(run(team, 2), "tree").status().reason())
        .contains("the old tree keeps running", "Gone");
  }

  @Test
  void onThePositiveHalfTheWorldIsTurnedRound() {
    CycleReport report = run(team("goal = 'positive-x'", 1), 20);
    assertThat(report.mirrored()).isTrue();
    assertThat(
            report
                .world()
                .orElseThrow()
                .ball()
                .orElseThrow()
                .position()
                .distanceTo(new Vec2(-1, -0.5)))
        .isLessThan(1e-3);
  }

  private List<Long> drawsWithSeed(long seed) {
    straight.draws.clear();
    run(team(STRAIGHT, seed), 20);
    return List.copyOf(straight.draws);
  }

  private TeamLoop team(String setup, long seed) {
    plugins.remove(straight);
    plugins.add(straight);
    TeamLoop team =
        TeamLoop.builder(Setup.parse(setup, plugins), plugins)
            .clock(this::now)
            .seed(seed)
            .vision(() -> List.of(new Received<>(now(), picture())))
            .referee(
                () ->
                    List.of(
                        new Received<>(
                            now(), RefereeMessage.of(now(), RefereeCommand.FORCE_START, 1))))
            .radio(commands -> {})
            .build();
    teams.add(team);
    return team;
  }

  private VisionPacket picture() {
    var robot =
        new RobotDetection(TeamColor.BLUE, 3, new Vec2(-2, 0), Optional.of(Rotation.ZERO), 1);
    return VisionPacket.of(
        new CameraFrame(
            0,
            frame,
            now(),
            now(),
            List.of(new BallDetection(new Vec2(1, 0.5), 1)),
            List.of(robot)));
  }

  private double now() {
    return frame / 60.0;
  }

  private CycleReport run(TeamLoop team, int cycles) {
    CycleReport report = null;
    for (int i = 0; i < cycles; i++) {
      frame++;
      report = team.cycle();
    }
    return report;
  }

  private static double speed(CycleReport report) {
    return report.commands().get(0).velocity().linear().length();
  }

  private static StageReport stage(CycleReport report, String slot) {
    return report.stages().stream()
        .filter(stage -> stage.slot().equals(slot))
        .findFirst()
        .orElseThrow();
  }
}
