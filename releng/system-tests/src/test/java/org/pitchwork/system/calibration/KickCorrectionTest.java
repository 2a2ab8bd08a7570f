package org.pitchwork.system.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;
import org.pitchwork.recording.RecordedCycle;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.physics.Touch;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.PhysicsSettings;
import org.pitchwork.system.Stack;

class KickCorrectionTest {
  private static final Plugins PLUGINS = Stack.plugins();

  @Test
  void shotsOnTheRunStayLegalOnAStrongKickerAndSettleJustUnderTheLimit() {
    List<Double> speeds = shots(Setup.DEFAULT, 10);
    assertThat(speeds).hasSize(10).allMatch(speed -> speed < 6.5);
    assertThat(speeds.subList(6, 10)).allMatch(speed -> speed > 6);
  }

  @Test
  void aRecordingThatStatesNoCorrectionIsReplayedWithoutOne() {
    Setup released = new RecordedCycle.Start(1, "[robot]\nspeed = 3.0\n", "").read(PLUGINS);
    assertThat(shots(released, 1)).singleElement().matches(speed -> speed > 6.2 * 1.1);
  }

  /** One robot runs into the resting ball, again and again, and returns how fast that left. */
  private static List<Double> shots(Setup setup, int count) {
    Settings physics =
        Settings.defaults()
            .with(PhysicsSettings.KICK_GAIN, 1.1)
            .with(PhysicsSettings.KICK_CARRY, 1.0)
            .with(PhysicsSettings.KICK_REBOUND, 0.2);
    var speeds = new ArrayList<Double>();
    try (var match = new Match(Division.B, physics, 1).join(BLUE, setup, PLUGINS)) {
      TeamLoop team = match.team(BLUE).orElseThrow();
      match
          .simulator()
          .watch(
              truth ->
                  truth.touches().stream()
                      .filter(Touch::kick)
                      .forEach(it -> speeds.add(it.leaving().length())));
      match.referee().give(RefereeCommand.FORCE_START);
      for (int i = 0; i < count; i++) {
        match.simulator().place(new Robot(BLUE, 1, Pose.of(-2, 2, 0), Twist.ZERO));
        match.simulator().place(Ball.restingAt(new Vec2(-1.4, 2)));
        team.takeOver(1, Intent.stand());
        match.advance(1);
        team.takeOver(1, Intent.drive(Twist.of(1, 0, 0)).withKick(Kick.flat(6.5)));
        match.advance(1.4);
      }
    }
    return speeds;
  }
}
