package org.pitchwork.system.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.lab.Lab;
import org.pitchwork.lab.LabSetup;
import org.pitchwork.lab.ScenarioFile;
import org.pitchwork.lab.Trip;
import org.pitchwork.recording.RecordedCycle;
import org.pitchwork.recording.Recorder;
import org.pitchwork.recording.Recording;
import org.pitchwork.recording.Replay;
import org.pitchwork.recording.SingleFile;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.system.Product;
import org.pitchwork.system.Stack;

class NavigateTest {
  private static final String AHEAD = "start = [0, 0, 0]\ngoals = [[2, 0, 0]]\n";

  private final Plugins plugins = Stack.plugins();

  private static String example(String name) {
    return TextFile.read(Product.ROOT.resolve("examples/navigation/" + name + ".toml")).text();
  }

  private Lab lab(String scenario, String setup) {
    return new Lab(
        ScenarioFile.read(TextFile.of("scenario", scenario)),
        Setup.parse(setup, plugins),
        plugins,
        1);
  }

  private Trip run(String scenario, String setup) {
    try (Lab lab = lab(scenario, setup)) {
      return lab.run(report -> {});
    }
  }

  private Trip run(String scenario) {
    return run(scenario, LabSetup.guided());
  }

  private static List<String> told(Trip trip) {
    return trip.events().stream().map(Trip.Event::text).toList();
  }

  private static Trip.Sample at(Trip trip, double time) {
    return trip.samples().stream().filter(it -> it.time() > time - 0.01).findFirst().orElseThrow();
  }

  private static void assertArrived(Trip trip) {
    assertThat(trip.outcome()).as("%s", told(trip)).isEqualTo("done");
    assertThat(trip.clearance()).isPositive();
    var goal = trip.goal().orElseThrow();
    assertThat(trip.last().pose().position().distanceTo(goal.position())).isLessThan(0.01);
    assertThat(trip.last().pose().heading().turnTo(goal.heading())).isBetween(-0.01, 0.01);
  }

  @Test
  void reachesTheGoalOfEveryShippedScenarioWithoutATouchOrARecovery() {
    for (String name :
        List.of("single-obstacle", "corridor", "corridor-narrow", "appearing-obstacle")) {
      Trip trip = run(example(name));
      assertArrived(trip);
      assertThat(told(trip))
          .as(name)
          .containsExactly("robot: driving to goal 1", "robot: goal 1 reached");
    }
  }

  @Test
  void needsAtMostHalfThePapersSteps() {
    String scenario = example("single-obstacle");
    assertThat(2 * run(scenario).steps().orElseThrow())
        .isLessThanOrEqualTo(run(scenario, LabSetup.paper()).steps().orElseThrow());
  }

  @Test
  void noticesThatThePapersControllerStallsInTheNarrowCorridor() {
    Trip trip = run("duration = 25\n" + example("corridor-narrow"), LabSetup.paper());
    assertThat(told(trip)).contains("robot: the robot has stalled; backing off");
  }

  @Test
  void aCornerThatItPassesIsNotTakenToMove() {
    try (Lab lab = lab("duration = 15\n" + example("corridor-narrow"), LabSetup.guided())) {
      lab.run(report -> assertThat(report.world().orElseThrow().obstacles()).hasSize(49));
    }
  }

  @Test
  void avoidsAnObstacleThatAppearsJustAhead() {
    assertArrived(run(AHEAD + "[obstacles.box]\ncircle = [1, 0, 0.2]\nappears = 1"));
  }

  @Test
  void aBlockedGoalEndsInRecoveriesAndThenAClearFailure() {
    Trip trip = run(AHEAD + "[obstacles.box]\ncircle = [2, 0, 0.2]\nappears = 1");
    assertThat(trip.outcome()).isEqualTo("failed");
    assertThat(told(trip))
        .contains("robot: the goal is blocked; backing off", "robot: the goal is blocked; waiting")
        .endsWith("robot: goal 1 failed: the goal is blocked")
        .filteredOn(text -> text.endsWith("looking round"))
        .hasSize(2);
  }

  @Test
  void aGoalThatIsFreedInTimeIsReached() {
    Trip trip = run(AHEAD + "[obstacles.box]\ncircle = [2, 0, 0.2]\nvanishes = 4");
    assertArrived(trip);
    assertThat(trip.recoveries()).isPositive();
  }

  @Test
  void aWalledInGoalHasNoPath() {
    Trip trip =
        run(
            "area = 5\n"
                + AHEAD
                + "known = [[1.2, -1.8, 0.8], [1.2, -0.6, 0.5], [1.2, 0.6, 0.5], [1.2, 1.8, 0.8]]");
    assertThat(told(trip)).endsWith("robot: goal 1 failed: there is no path");
  }

  @Test
  void aChangedGoalTakesOverInTheSameCycle() {
    Trip trip = run(AHEAD + "[orders.back]\nat = 2\ngoals = [[0, 0, 0]]");
    assertThat(at(trip, 2).wheels()).allMatch(speed -> speed > 3.5);
    assertThat(at(trip, 2.2).wheels()).allMatch(speed -> speed < 0.5);
    assertThat(at(trip, 2.4).wheels()).allMatch(speed -> speed < -3);
    assertThat(trip.outcome()).isEqualTo("done");
    assertThat(told(trip)).endsWith("robot: goal 2 reached");
  }

  @Test
  void aCancelledGoalStopsTheRobot() {
    Trip trip = run(AHEAD + "[orders.cancel]\nat = 2");
    assertThat(told(trip)).endsWith("robot: goal 1 cancelled");
    assertThat(trip.last().time()).isLessThan(2.7);
  }

  @Test
  void goesOnPastFiveGoals() {
    Trip trip = run("start = [0, 0, 3]\ngoals = [" + "[0.2, 0, -3], [0, 0, 3], ".repeat(3) + "]");
    assertThat(trip.reached()).isEqualTo(6);
    assertThat(trip.samples()).allMatch(it -> Math.abs(it.pose().heading().radians()) > 2.9);
  }

  @Test
  void aSilentLaserStopsTheRobotUntilItIsBack() {
    Trip trip = run(AHEAD + "[laser]\nsilent-from = 1.9\nsilent-until = 6");
    assertThat(at(trip, 2).wheels()).allMatch(speed -> speed > 3.5);
    assertThat(at(trip, 5.9).pose()).isEqualTo(at(trip, 2.6).pose());
    assertThat(told(trip)).contains("tracker: laser 0 is silent, so the robot may not drive");
    assertArrived(trip);
  }

  @Test
  void tuningChangesWhileTheRobotDrives() {
    Setup slow =
        Setup.parse(LabSetup.guided().replace("horizon = 20", "horizon = 5\nr = 300"), plugins);
    try (Lab lab = lab("duration = 3\n" + AHEAD, LabSetup.guided())) {
      Trip trip =
          lab.run(report -> lab.team().apply(report.time() > 1.5 ? slow : lab.team().setup()));
      assertThat(at(trip, 1.4).wheels()).allMatch(speed -> speed > 3.5);
      assertThat(trip.last().wheels()).allMatch(speed -> speed > 0 && speed < 2);
    }
  }

  @Test
  void aRecordedRunGivesTheSameCommandsAgain(@TempDir Path folder) {
    Path file = folder.resolve("run.log");
    try (Lab lab =
            lab(
                "duration = 2\n" + AHEAD + "[obstacles.box]\ncircle = [1, 0, 0.2]",
                LabSetup.guided());
        var recorder =
            new Recorder(lab.team(), plugins, SingleFile.create(file, 1 << 24), news -> {})) {
      lab.run(recorder);
    }
    var cycles = new ArrayList<RecordedCycle>();
    try (Recording recording = Recording.open(file)) {
      for (var next = recording.next(); next.isPresent(); next = recording.next()) {
        cycles.add(next.get());
      }
    }
    assertThat(cycles.get(5).report().world().orElseThrow().obstacles()).isNotEmpty();
    try (var replay = new Replay(cycles.get(0), Optional.empty(), plugins)) {
      cycles.forEach(it -> assertThat(replay.run(it).commands()).isEqualTo(it.report().commands()));
    }
  }

  @Test
  void aSetupsRefereeIsNotAsked() {
    assertArrived(
        run(
            "start = [0, 0, 0]\ngoals = [[0.3, 0, 0]]",
            LabSetup.guided().replace("force-start", "halt")));
  }

  @Test
  void aScenariosFaultsAreAllNamedWithTheirLines() {
    assertThatThrownBy(() -> run("start = [0, 0]\ngoal = [1, 1, 0]\nknown = [[1, 1, -1]]"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "scenario:1: 'start' needs [x, y, heading]", "did you mean 'goals'", "scenario:3:");
  }
}
