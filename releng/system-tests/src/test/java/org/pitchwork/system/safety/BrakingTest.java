package org.pitchwork.system.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Choice;
import org.pitchwork.runtime.setup.SetupKeys;

/** Whatever goes wrong at 2 m/s, stop commands repeat until the robots stand. */
class BrakingTest {
  private Sprint sprint;

  @BeforeEach
  void getGoing(@TempDir Path folder) {
    sprint = Sprint.atSpeed(folder);
  }

  @Test
  void whenVisionGoesSilent() {
    sprint.blind = true;
    sprint.run(0.25);
    sprint.assertBrakes("vision is silent");
    sprint.run(11);
    sprint.blind = false;
    sprint.assertDrivesAgain();
  }

  @Test
  void aLostRobotAloneStopsAndLongAfterIsNoLongerSentAnything() {
    sprint.simulator.remove(TeamColor.BLUE, 1);
    sprint.run(0.6);
    assertThat(sprint.robots.last).hasSize(2).contains(RobotCommand.stop(1));
    assertThat(sprint.robots.last.get(0).velocity().linear().length()).isGreaterThan(2);
    sprint.run(1);
    assertThat(sprint.robots.motors().get(1).velocity()).isEqualTo(Twist.ZERO);
    sprint.run(20);
    assertThat(sprint.robots.last).extracting(RobotCommand::id).containsExactly(0);
  }

  @Test
  void aRobotWhoseRoleIsTakenAwayIsStillCommandedUntilItStands() {
    String idle =
        "<root BTCPP_format='4'><BehaviorTree ID='A'><AlwaysSuccess/></BehaviorTree></root>";
    sprint.team.apply(sprint.team.setup().with(SetupKeys.TREE, sprint.write("idle.xml", idle)));
    sprint.until(() -> sprint.trueSpeed() < 0.01);
    assertThat(sprint.robots.last).extracting(RobotCommand::velocity).containsOnly(Twist.ZERO);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "referee.poll",
        "tracker.observe",
        "planner.plan",
        "controller.control",
        "avoidance.avoid",
        "drive.toWheels",
        "radio.poll"
      })
  void whenAStageThrows(String method) {
    sprint.saboteur.spoil(
        method,
        result -> {
          throw new OutOfMemoryError("sabotage");
        });
    sprint.assertBrakes("the " + method.split("\\.")[0]);
    assertThat(sprint.report.braking()).get().asString().contains("sabotage");
    sprint.saboteur.stop();
    sprint.assertDrivesAgain();
  }

  @ParameterizedTest
  @ValueSource(strings = {"controller.control", "avoidance.avoid", "drive.limit"})
  void whenAVelocityIsNotANumber(String method) {
    sprint.saboteur.spoil(method, result -> Twist.of(1, Double.NaN, 0));
    sprint.assertBrakes("the " + method.split("\\.")[0]);
  }

  @Test
  void whenAWheelSpeedIsInfinite() {
    sprint.saboteur.spoil("drive.toWheels", result -> WheelSpeeds.of(Double.POSITIVE_INFINITY));
    sprint.assertBrakes("the drive");
  }

  @Test
  void whenTheTrackerLosesItsNumbers() {
    var lost = new Robot(TeamColor.YELLOW, 3, Pose.of(Double.NaN, 0, 0), Twist.ZERO);
    sprint.saboteur.spoil(
        "tracker.predict", result -> Optional.of(new Estimate(0, Optional.empty(), List.of(lost))));
    sprint.assertBrakes("the tracker");
  }

  @Test
  void whenAPluginInUseIsStopped() {
    sprint.plugins.remove(sprint.plugins.require(Slot.DRIVE, "omni"));
    sprint.assertBrakes("a plugin in use was removed");
  }

  @Test
  void atTheEndAlsoIfTheyBrakeFarWorseThanTheSetupSays() {
    sprint.robots.step = 0.015;
    do {
      sprint.advance();
    } while (!sprint.team.brake());
    assertThat(sprint.trueSpeed()).isLessThan(0.01);
  }

  @Test
  void whileTheRadioIsDown() {
    sprint.robots.status = Status.error("unplugged");
    sprint.run(0.01);
    sprint.assertBrakes("the radio is down");
    sprint.robots.status = Status.OK;
    sprint.assertDrivesAgain();
  }

  @Test
  void aStageThatFailsAsItClosesDoesNotEndTheRun() {
    sprint.saboteur.spoil(
        "planner.close",
        result -> {
          throw new StackOverflowError("sabotage");
        });
    sprint.team.apply(
        sprint.team.setup().with(Slot.PLANNER, Choice.of("rrt", Settings.defaults())));

    sprint.run(0.1);

    assertThat(sprint.report.braking()).isEmpty();
  }

  @Test
  void aRadioThatFailsInItsLastStopIsStillClosed() {
    sprint.saboteur.spoil(
        "radio.send",
        result -> {
          throw new AssertionError("sabotage");
        });

    sprint.team.close();

    assertThat(sprint.robots.events).containsExactly("open", "close");
  }
}
