package org.pitchwork.system.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.geometry.Twist;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.safety.Interlock;
import org.pitchwork.runtime.safety.Safety;
import org.pitchwork.runtime.setup.Setup;

class InterlockTest {
  @TempDir Path folder;

  @Test
  void theEmergencyStopOutlastsArmingAndANewRadio() {
    Sprint sprint = Sprint.atSpeed(folder);
    sprint.team.interlock().emergencyStop();
    sprint.assertBrakes("emergency stop");
    assertThat(sprint.team.interlock().arm()).isFalse();
    sprint.team.apply(sprint.team.setup().withLink(Slot.RADIO, "first:other", sprint.plugins));
    sprint.run(2);
    assertThat(sprint.robots.events).containsExactly("open", "close", "open");
    sprint.assertBrakes("emergency stop");
    sprint.team.interlock().release();
    sprint.assertDrivesAgain();
  }

  @Test
  void anEmergencyStopInTheMiddleOfACycleCatchesThatCycle() {
    Sprint sprint = Sprint.atSpeed(folder);
    sprint.saboteur.spoil(
        "drive.toWheels",
        result -> {
          sprint.team.interlock().emergencyStop();
          return result;
        });
    sprint.assertBrakes("emergency stop");
  }

  @Test
  void realRobotsWaitToBeArmedAtStartAndAfterAnEmergencyStop() {
    var sprint = new Sprint(folder, false);
    sprint.run(1);
    sprint.assertBrakes("disarmed");
    Interlock interlock = sprint.team.interlock();
    assertThat(interlock.armKicker()).isFalse();
    interlock.arm();
    sprint.assertDrivesAgain();
    assertThat(sprint.robots.last).noneMatch(RobotCommand::chargeKicker);
    interlock.armKicker();
    sprint.run(0.01);
    assertThat(sprint.robots.last).allMatch(RobotCommand::chargeKicker);
    interlock.emergencyStop();
    interlock.release();
    sprint.assertBrakes("disarmed");
    assertThat(interlock.isKickerArmed()).isFalse();
  }

  @Test
  void aKickPassesOnlyWhileTheKickerIsArmed() {
    var interlock = new Interlock();
    var safety = new Safety(interlock);
    safety.see(Sprint.atSpeed(folder).report.world().orElseThrow(), 0, Setup.DEFAULT);
    var kick = new RobotCommand(0, Twist.ZERO, WheelSpeeds.of(), Optional.of(Kick.flat(6)), 1);
    assertThat(safety.complete(Map.of(0, kick), Setup.DEFAULT, 0)).contains(kick);
    interlock.disarmKicker();
    List<RobotCommand> sent = safety.complete(Map.of(0, kick), Setup.DEFAULT, 0);
    assertThat(sent.get(0))
        .isEqualTo(new RobotCommand(0, Twist.ZERO, WheelSpeeds.of(), Optional.empty(), 1));
  }
}
